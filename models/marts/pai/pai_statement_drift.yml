models:
  - name: pai_statement_drift
    description: One row per published figure, beside what today's inputs give.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: metric_id
        data_type: string
        description: '{{ doc("metric_id") }}'
      - name: publication_id
        data_type: int
        description: '{{ doc("publication_id") }}'
      - name: published_value
        data_type: double
        description: The figure as published.
      - name: recomputed_value
        data_type: double
        description: '{{ doc("recomputed_value") }}'
      - name: difference
        data_type: double
        description: Recomputed less published.
      - name: relative_difference
        data_type: double
        description: The difference as a share of the published figure.
      - name: published_coverage_share
        data_type: double
        description: The coverage as published.
      - name: recomputed_coverage_share
        data_type: double
        description: The coverage today.
      - name: has_drifted
        data_type: boolean
        description: Whether the two figures differ.
