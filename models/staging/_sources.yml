sources:
  - name: raw
    description: Files as `sfdr load` landed them. Every row keeps its load, file and row number.
    config:
      enabled: "{{ (var('sfdr_inputs', none) is none) | as_bool }}"
    # Freshness warns when a quarter-end is more than a month overdue.
    tables:
      - name: loads
        description: Every load, with its file, hash and status.
        config:
          loaded_at_field: loaded_at
          freshness:
            warn_after: {count: 123, period: day}
            filter: status = 'active'
      - name: settings
        description: The settings of sfdr.yml and of --set.
      - name: holdings
        description: Holdings lines as delivered.
        config:
          loaded_at_field: cast(as_of_date as timestamp)
          freshness:
            warn_after: {count: 123, period: day}
            filter: load_id in (select load_id from raw.loads where status = 'active')
      - name: securities
        description: The firm's security master.
      - name: portfolios
        description: Funds, mandates, benchmarks and external funds.
      - name: share_classes
        description: The share classes of funds, as the firm lists them and as TPTs describe them.
      - name: navs
        description: Net asset values.
      - name: prices
        description: Prices for repricing the statement.
      - name: splits
        description: Share splits, for repricing the statement.
      - name: fx_rates
        description: Units of currency per euro, the ECB's and the firm's own.
        config:
          loaded_at_field: cast(rate_date as timestamp)
          freshness:
            warn_after: {count: 123, period: day}
            filter: load_id in (select load_id from raw.loads where status = 'active')
      - name: issuer_data
        description: Cells of plain issuer files.
      - name: country_data
        description: Cells of plain country files.
      - name: fund_data
        description: Cells of plain fund-level files.
      - name: msci_issuers
        description: Cells of MSCI issuer extracts.
      - name: msci_governments
        description: Cells of MSCI government extracts.
      - name: msci_funds
        description: Cells of MSCI fund metrics.
      - name: sustainalytics
        description: Cells of Sustainalytics extracts.
      - name: trucost
        description: Cells of S&P Trucost extracts.
      - name: other_vendors
        description: Cells of extracts that the firm has mapped itself.
      - name: eet
        description: Cells of received European ESG Templates.
      - name: access_to_medicine
        description: Cells of access-to-medicine rankings.
      - name: world_bank
        description: World Bank indicators and income groups.
      - name: edgar
        description: Territorial emissions from EDGAR.
      - name: sbti
        description: The company list of the Science Based Targets initiative.
      - name: vendor_mappings
        description: The firm's own column mappings.
      - name: code_words
        description: The firm's own code words.
      - name: coverage_minimums
        description: The firm's own coverage minimums.
      - name: revenue_themes
        description: The firm's own grouping of revenue themes.
      - name: name_terms
        description: The firm's own reading of the terms in its funds' names.
      - name: pai_limits
        description: The firm's own PAI limits.
      - name: fund_policies
        description: Funds' own thresholds, exclusions and indicators.
      - name: commitments
        description: Minimum shares to which funds have committed.
      - name: waivers
        description: Findings that the firm accepts, with reasons.
      - name: published_figures
        description: Figures published by other means.
      - name: statement_texts
        description: The firm's texts for the statement.
      - name: eet_fields
        description: The firm's static EET fields.
      - name: load_findings
        description: What reading the files noticed.
      - name: delivery_checks
        description: Results of Great Expectations.
      - name: periodic_publications
        description: Each publication of a fund's periodic report.
      - name: published_periodic_figures
        description: Periodic reports frozen by sfdr publish.
      - name: published_statements
        description: Statements frozen by sfdr publish.
