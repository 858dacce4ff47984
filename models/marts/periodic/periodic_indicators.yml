models:
  - name: periodic_indicators
    description: >-
      One row per Article 8 or 9 fund, financial year and metric that the fund has chosen: the mean of its snapshots, beside the
      benchmark's.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("financial_year") }}'
      - name: metric_id
        data_type: string
        description: A metric, or one of the four shares of sustainable_shares that a fund can choose.
      - name: sort_order
        data_type: int
        description: '{{ doc("sort_order") }}'
      - name: is_indicator
        data_type: boolean
        description: Whether it is one of the fund's sustainability_indicators.
      - name: is_pai
        data_type: boolean
        description: Whether it is one of its considered_pais.
      - name: unit
        data_type: string
        description: '{{ doc("unit") }}'
      - name: value
        data_type: double
        description: The mean of the dates that have a value. Null where nothing was covered.
      - name: eligible_share
        data_type: double
        description: '{{ doc("eligible_share") }}'
      - name: coverage_share
        data_type: double
        description: '{{ doc("coverage_share") }}'
      - name: peer_estimate_share
        data_type: double
        description: The share of all investments that rests on estimates from peers.
      - name: benchmark_value
        data_type: double
        description: The benchmark's, at the same dates. Null for totals, and if the benchmark lacks one of the dates.
      - name: benchmark_coverage_share
        data_type: double
        description: '{{ doc("benchmark_coverage_share") }}'
      - name: publication_id
        data_type: int
        description: '{{ doc("periodic_publication_id") }}'
      - name: own_label
        data_type: string
        description: The label of one of the firm's own_indicators.
