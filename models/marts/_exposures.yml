# What the command line makes from the marts. A host project declares its own.
exposures:
  - name: pai_statement_document
    label: PAI statement
    type: application
    description: Annex I, from `sfdr export statement`.
    owner: &owner {name: sfdr-warehouse}
    config: &config
      enabled: "{{ (var('sfdr_inputs', none) is none) | as_bool }}"
    depends_on:
      - ref('pai_statement')
      - ref('pai_quarters')
      - ref('metrics')
      - ref('statement_positions')
      - ref('issuer_values')
      - ref('engagement_counts')

  - name: european_esg_template
    label: European ESG Template
    type: application
    description: The EET, from `sfdr export eet`.
    owner: *owner
    config: *config
    depends_on:
      - ref('eet_products')
      - ref('eet_indicators')
      - ref('periodic_taxonomy')
      - ref('pai_statement')
      - ref('pai_quarters')
      - ref('pai_contributions')
      - ref('portfolios')

  - name: report
    label: Report and impact calculator
    type: dashboard
    description: The pages of `sfdr report`.
    owner: *owner
    config: *config
    depends_on:
      - ref('portfolios')
      - ref('metrics')
      - ref('pai_statement')
      - ref('carbon_footprint')
      - ref('carbon_breakdown')
      - ref('carbon_by_asset_class')
      - ref('carbon_changes')
      - ref('carbon_largest_emitters')
      - ref('target_progress')
      - ref('sustainable_shares')
      - ref('sustainable_funnel')
      - ref('taxonomy_alignment')
      - ref('fund_name_checks')
      - ref('fund_name_holdings')
      - ref('breaches')
      - ref('impact_kpis')
      - ref('impact_equivalents')
      - ref('coverage')
      - ref('data_gaps')
      - ref('data_checks')
