models:
  - name: impact_kpis
    description: One row per portfolio, date and KPI, over company holdings, beside the benchmark.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: kpi
        data_type: string
        description: '{{ doc("kpi") }}'
      - name: sort_order
        data_type: int
        description: '{{ doc("sort_order") }}'
      - name: value
        data_type: double
        description: 'The KPI: emissions per EUR m invested, or for the others the average level weighted by value.'
      - name: unit
        data_type: string
        description: '{{ doc("unit") }}'
      - name: per_million
        data_type: double
        description: The quantity owned per EUR m, in impact_unit.
      - name: coverage_share
        data_type: double
        description: The value that `value` covers, over the value in companies.
      - name: per_million_coverage_share
        data_type: double
        description: The value that per_million covers, over the value in companies.
      - name: company_share
        data_type: double
        description: The value in companies as a share of NAV.
      - name: benchmark_id
        data_type: string
        description: '{{ doc("benchmark_id") }}'
      - name: benchmark_date
        data_type: date
        description: '{{ doc("benchmark_date") }}'
      - name: benchmark_value
        data_type: double
        description: The benchmark's value.
      - name: benchmark_per_million
        data_type: double
        description: The benchmark's per_million.
      - name: benchmark_coverage_share
        data_type: double
        description: '{{ doc("benchmark_coverage_share") }}'
      - name: benchmark_per_million_coverage_share
        data_type: double
        description: The benchmark's per_million_coverage_share.
      - name: difference
        data_type: double
        description: The value less the benchmark's.
      - name: relative_difference
        data_type: double
        description: The difference as a share of the benchmark's value.
      - name: is_better
        data_type: boolean
        description: >-
          Whether the value is better than the benchmark's: lower for emissions, waste and water, higher for the rest.
      - name: verdict
        data_type: string
        description: The comparison in plain words.
      - name: impact_per_million
        data_type: double
        description: 'The impact of EUR 1m: the benchmark''s per_million less the fund''s, or the fund''s own.'
      - name: impact_unit
        data_type: string
        description: '{{ doc("impact_unit") }}'
      - name: impact_kind
        data_type: string
        description: >-
          difference (from the benchmark, so not a real-world reduction), own, or none where the KPI does not scale.
      - name: impact_basis
        data_type: string
        description: extrapolated (per EUR m covered) or nav (per EUR m of NAV).
      - name: peer_estimate_share
        data_type: double
        description: The part of coverage_share that rests on our estimates from peers.
      - name: per_million_peer_estimate_share
        data_type: double
        description: The part of per_million_coverage_share that rests on our estimates from peers.
      - name: benchmark_peer_estimate_share
        data_type: double
        description: The part of benchmark_coverage_share that rests on our estimates from peers.
      - name: benchmark_per_million_peer_estimate_share
        data_type: double
        description: The part of benchmark_per_million_coverage_share that rests on our estimates from peers.
