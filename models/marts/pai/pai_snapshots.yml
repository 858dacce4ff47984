models:
  - name: pai_snapshots
    description: One row per portfolio, holding date and metric, as things stood on that date.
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
      - name: value
        data_type: double
        description: >-
          The figure under the chosen method. Null where something is eligible and nothing is covered, or the
          denominator is zero.
      - name: unit
        data_type: string
        description: '{{ doc("unit") }}'
      - name: eligible_share
        data_type: double
        description: '{{ doc("eligible_share") }}'
      - name: coverage_share
        data_type: double
        description: '{{ doc("coverage_share") }}'
      - name: value_all
        data_type: double
        description: The numerator over all investments.
      - name: value_eligible
        data_type: double
        description: The numerator over the eligible value.
      - name: value_in_scope
        data_type: double
        description: The numerator over the eligible value whose investee has any data.
      - name: value_covered
        data_type: double
        description: The numerator over the covered value.
      - name: coverage_of_eligible
        data_type: double
        description: '{{ doc("coverage_of_eligible") }}'
      - name: coverage_of_in_scope
        data_type: double
        description: Covered over in-scope value, as S&P states coverage.
      - name: all_scopes_share
        data_type: double
        description: '{{ doc("all_scopes_share") }}'
      - name: reported_share
        data_type: double
        description: '{{ doc("reported_share") }}'
      - name: estimated_share
        data_type: double
        description: '{{ doc("estimated_share") }}'
      - name: fallback_share
        data_type: double
        description: '{{ doc("fallback_share") }}'
      - name: mixed_years_share
        data_type: double
        description: The share of all investments whose datum combines fields of different years.
      - name: is_applicable
        data_type: boolean
        description: Whether anything is eligible. Where not, a 0 reads as "not applicable".
      - name: method
        data_type: string
        description: '{{ doc("method") }}'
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
