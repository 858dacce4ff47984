models:
  - name: pai_quarters
    description: 'One row per portfolio, quarter-end and metric: the results whose mean is the recomputed statement.'
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: metric_id
        data_type: string
        description: '{{ doc("metric_id") }}'
      - name: basis
        data_type: string
        description: '{{ doc("basis") }}'
      - name: value
        data_type: double
        description: The quarter's result.
      - name: unit
        data_type: string
        description: '{{ doc("unit") }}'
      - name: eligible_share
        data_type: double
        description: '{{ doc("eligible_share") }}'
      - name: coverage_share
        data_type: double
        description: '{{ doc("coverage_share") }}'
      - name: repriced_share
        data_type: double
        description: '{{ doc("repriced_share") }}'
      - name: denominator_name
        data_type: string
        description: '{{ doc("denominator_name") }}'
      - name: numerator
        data_type: double
        description: '{{ doc("numerator") }}'
      - name: denominator
        data_type: double
        description: '{{ doc("denominator") }}'
      - name: all_investments_eur
        data_type: double
        description: '{{ doc("all_investments_eur") }}'
      - name: peer_estimate_share
        data_type: double
        description: '{{ doc("peer_estimate_share") }}'
