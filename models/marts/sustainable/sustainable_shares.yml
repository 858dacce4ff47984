models:
  - name: sustainable_shares
    description: One row per portfolio and date. All shares are of all investments.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: promotes_share
        data_type: double
        description: The share that promotes environmental or social characteristics.
      - name: sustainable_share
        data_type: double
        description: 'The share of sustainable investments: environmental, social and unsplit.'
      - name: environmental_share
        data_type: double
        description: The share with an environmental objective.
      - name: social_share
        data_type: double
        description: The share with a social objective.
      - name: assessed_share
        data_type: double
        description: The share in companies and sovereigns, which the procedure assesses, and in funds that report.
      - name: promoting_company_share
        data_type: double
        description: The share that promotes and is not public debt, unless the policy's rules let public debt be sustainable.
      - name: no_harm_share
        data_type: double
        description: The share that also passes the tests of harm and governance.
      - name: coverage_share
        data_type: double
        description: The share that has a quartile, a bond label or a fund's report, so that step 1 could be decided on data.
      - name: all_investments_eur
        data_type: double
        description: '{{ doc("all_investments_eur") }}'
      - name: unsplit_share
        data_type: double
        description: '{{ doc("unsplit_share") }}'
      - name: fund_reported_share
        data_type: double
        description: '{{ doc("fund_reported_share") }}'
      - name: cash_share
        data_type: double
        description: '{{ doc("cash_share") }}'
      - name: derivative_share
        data_type: double
        description: '{{ doc("derivative_share") }}'
      - name: no_data_share
        data_type: double
        description: '{{ doc("no_data_share") }}'
      - name: failing_share
        data_type: double
        description: '{{ doc("failing_share") }}'
      - name: held_funds_other_share
        data_type: double
        description: '{{ doc("held_funds_other_share") }}'
      - name: taxonomy_aligned_share
        data_type: double
        description: '{{ doc("taxonomy_aligned_share") }}'
      - name: other_environmental_share
        data_type: double
        description: '{{ doc("other_environmental_share") }}'
