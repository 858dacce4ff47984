models:
  - name: pai_statement
    description: >-
      One row per portfolio, year and metric: the mean of the quarter-ends, or the published figure where there is
      one.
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
      - name: unit
        data_type: string
        description: '{{ doc("unit") }}'
      - name: value
        data_type: double
        description: The year's figure. A published figure wins over a recomputed one.
      - name: quarters
        data_type: int
        description: How many of the four quarter-ends are loaded.
      - name: eligible_share
        data_type: double
        description: '{{ doc("eligible_share") }}'
      - name: coverage_share
        data_type: double
        description: '{{ doc("coverage_share") }}'
      - name: reported_share
        data_type: double
        description: '{{ doc("reported_share") }}'
      - name: estimated_share
        data_type: double
        description: '{{ doc("estimated_share") }}'
      - name: fallback_share
        data_type: double
        description: '{{ doc("fallback_share") }}'
      - name: all_scopes_share
        data_type: double
        description: '{{ doc("all_scopes_share") }}'
      - name: late_data_share
        data_type: double
        description: The share of all investments covered by values dated after the year.
      - name: repriced_share
        data_type: double
        description: '{{ doc("repriced_share") }}'
      - name: method
        data_type: string
        description: '{{ doc("method") }}'
      - name: statement_basis
        data_type: string
        description: esa (year-end data and prices) or snapshots.
      - name: is_selected
        data_type: boolean
        description: '{{ doc("is_selected") }}'
      - name: prior_value
        data_type: double
        description: The figure of the year before.
      - name: value_2_years_before
        data_type: double
        description: The figure of two years before.
      - name: value_3_years_before
        data_type: double
        description: The figure of three years before.
      - name: value_4_years_before
        data_type: double
        description: The figure of four years before.
      - name: value_5_years_before
        data_type: double
        description: The figure of five years before.
      - name: is_published
        data_type: boolean
        description: Whether `value` has been published, here or by other means.
      - name: publication_id
        data_type: int
        description: '{{ doc("publication_id") }}'
      - name: recomputed_value
        data_type: double
        description: '{{ doc("recomputed_value") }}'
      - name: recomputed_years
        data_type: string
        description: Those of the earlier years whose figure was recomputed and not published, comma-separated.
      - name: peer_estimate_share
        data_type: double
        description: '{{ doc("peer_estimate_share") }}'
      - name: metric_label
        data_type: string
        description: '{{ doc("metric_label") }}'
      - name: surely_eligible_share
        data_type: double
        description: The eligible share, less the held funds of which it is not known whether they hold the metric's sector.
      - name: unknown_sector_share
        data_type: double
        description: For a sector of T1.6, the share of all investments that is in companies whose sector is not known, through held funds too.
