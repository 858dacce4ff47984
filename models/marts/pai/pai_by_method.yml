models:
  - name: pai_by_method
    description: One row per portfolio, holding date, metric and method.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: metric_id
        data_type: string
        description: '{{ doc("metric_id") }}'
      - name: method
        data_type: string
        description: '{{ doc("method") }}'
      - name: value
        data_type: double
        description: The figure under this method.
      - name: unit
        data_type: string
        description: '{{ doc("unit") }}'
      - name: denominator_name
        data_type: string
        description: '{{ doc("denominator_name") }}'
      - name: coverage_share
        data_type: double
        description: '{{ doc("coverage_share") }}'
      - name: peer_estimate_share
        data_type: double
        description: '{{ doc("peer_estimate_share") }}'
