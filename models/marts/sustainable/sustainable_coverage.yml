models:
  - name: sustainable_coverage
    description: One row per portfolio, date, topic and KPI for which it holds something that could have data.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: topic
        data_type: string
        description: esg or taxonomy.
      - name: kpi
        data_type: string
        description: For the Taxonomy, turnover, capex or opex.
      - name: coverage_of_eligible
        data_type: double
        description: The share that has data, of all but cash, derivatives and, for the Taxonomy, sovereigns.
      - name: minimum_coverage
        data_type: double
        description: The setting minimum_esg_coverage or minimum_taxonomy_coverage.
      - name: is_below_minimum
        data_type: boolean
        description: Whether the coverage is below it.
      - name: uncovered_share
        data_type: double
        description: The share of all investments that lacks the data.
      - name: uncovered_eur
        data_type: double
        description: Its value in EUR.
