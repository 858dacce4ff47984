models:
  - name: eet_indicators
    description: One row per portfolio, year and metric, as the EET takes it.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: metric_id
        data_type: string
        description: A metric of the statement, or T1.1.scope_12 or T2.18.scope_12 for scope 1 plus scope 2.
      - name: value
        data_type: double
        description: The statement's value, null without coverage. The number of countries is rounded up.
      - name: coverage_share
        data_type: double
        description: The covered share of all investments. For two scopes together, the lower of theirs.
      - name: eligible_share
        data_type: double
        description: '{{ doc("eligible_share") }}'
