models:
  - name: data_gaps
    description: >-
      One row per portfolio, date, investee and missing datum, for the reported metrics. Filter on portfolio and date.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_name
        data_type: string
        description: '{{ doc("investee_name") }}'
      - name: investee_class
        data_type: string
        description: '{{ doc("investee_class") }}'
      - name: gap_reason
        data_type: string
        description: '{{ doc("gap_reason") }}'
      - name: uncovered_eur
        data_type: double
        description: The value that the datum would cover, in EUR.
      - name: metric_count
        data_type: int
        description: The number of metrics that lack it.
      - name: metric_ids
        data_type: string
        description: Those metrics.
