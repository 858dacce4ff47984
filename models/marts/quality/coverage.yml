models:
  - name: coverage
    description: One row per portfolio, date or statement year, and reported metric with something eligible.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: The date of the holdings; null on the row for a year's statement.
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: metric_id
        data_type: string
        description: '{{ doc("metric_id") }}'
      - name: coverage_of_eligible
        data_type: double
        description: '{{ doc("coverage_of_eligible") }}'
      - name: minimum_coverage
        data_type: double
        description: The lowest acceptable coverage_of_eligible.
      - name: is_below_minimum
        data_type: boolean
        description: Whether coverage is below it.
      - name: all_scopes_of_eligible
        data_type: double
        description: For a total of scopes, the share of the eligible value that has all three. The minimum applies to it.
      - name: uncovered_eur
        data_type: double
        description: The eligible value that is uncovered, in EUR.
      - name: peer_estimates_of_eligible
        data_type: double
        description: The part of coverage_of_eligible that rests on our estimates from peers.
