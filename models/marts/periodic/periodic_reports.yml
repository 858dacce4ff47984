models:
  - name: periodic_reports
    description: >-
      One row per own portfolio and financial year: the period, and the asset allocation of Annexes IV and V. Shares are
      of all investments, and means of the dates used.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("financial_year") }}'
      - name: name
        data_type: string
        description: The product's name.
      - name: lei
        data_type: string
        description: Its legal entity identifier.
      - name: sfdr_article
        data_type: int
        description: 6, 8 or 9, where the portfolios file gives it.
      - name: period_start
        data_type: date
        description: The first day of the financial year.
      - name: period_end
        data_type: date
        description: Its last day.
      - name: basis
        data_type: string
        description: quarter_ends or period_end, from the setting periodic_basis.
      - name: dates
        data_type: string
        description: The holding dates used, separated by commas.
      - name: last_date
        data_type: date
        description: The last of them.
      - name: quarters
        data_type: int
        description: How many they are.
      - name: missing_dates
        data_type: string
        description: The quarter-ends that are needed and have no holdings.
      - name: is_complete
        data_type: boolean
        description: Whether none is missing.
      - name: benchmark_id
        data_type: string
        description: '{{ doc("benchmark_id") }}'
      - name: benchmark_name
        data_type: string
        description: The benchmark's name.
      - name: pai_method
        data_type: string
        description: '{{ doc("method") }}'
      - name: promotes_share
        data_type: double
        description: >-
          Box #1 of Annex IV, aligned with environmental or social characteristics.
      - name: sustainable_share
        data_type: double
        description: >-
          Box #1A of Annex IV and #1 of Annex V: environmental, social and unsplit.
      - name: only_promoting_share
        data_type: double
        description: >-
          Box #1B, other environmental or social characteristics.
      - name: environmental_share
        data_type: double
        description: Sustainable with an environmental objective.
      - name: taxonomy_aligned_share
        data_type: double
        description: '{{ doc("taxonomy_aligned_share") }}'
      - name: other_environmental_share
        data_type: double
        description: '{{ doc("other_environmental_share") }}'
      - name: social_share
        data_type: double
        description: Sustainable with a social objective.
      - name: unsplit_share
        data_type: double
        description: '{{ doc("unsplit_share") }}'
      - name: not_promoting_share
        data_type: double
        description: >-
          Box #2 of Annex IV, which the next five columns make up.
      - name: cash_share
        data_type: double
        description: '{{ doc("cash_share") }}'
      - name: derivative_share
        data_type: double
        description: '{{ doc("derivative_share") }}'
      - name: no_data_share
        data_type: double
        description: '{{ doc("no_data_share") }}'
      - name: failing_share
        data_type: double
        description: '{{ doc("failing_share") }}'
      - name: held_funds_other_share
        data_type: double
        description: '{{ doc("held_funds_other_share") }}'
      - name: not_sustainable_share
        data_type: double
        description: >-
          Box #2 of Annex V: #1B and #2 together.
      - name: coverage_share
        data_type: double
        description: The share that was judged on data. At 0 the other shares tell nothing.
      - name: fund_reported_share
        data_type: double
        description: '{{ doc("fund_reported_share") }}'
      - name: fossil_fuel_share
        data_type: double
        description: The share of all investments that is active in fossil fuels, as in T1.4. Null without any data.
      - name: fossil_fuel_coverage_share
        data_type: double
        description: The share of all investments for which that is known.
      - name: publication_id
        data_type: int
        description: '{{ doc("periodic_publication_id") }}'
      - name: has_drifted
        data_type: boolean
        description: Whether any published number would differ today.
      - name: claims_taxonomy_alignment
        data_type: boolean
        description: The fund's setting. Where it is false, every aligned share of the report is 0.
      - name: late_data_share
        data_type: double
        description: The share of all investments that is judged in part on data dated after its quarter-end, for want of earlier data.
      - name: unassessed_dates
        data_type: string
        description: The dates on which no holding could be assessed. They are left out of the allocation's mean.
      - name: untested_dates_share
        data_type: double
        description: >-
          The share of the dates on which nothing that promotes had the data to be tested as a sustainable investment. At
          1, a sustainable_share of 0 means unknown.
