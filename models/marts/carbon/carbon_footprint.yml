models:
  - name: carbon_footprint
    description: 'One row per portfolio, date and asset group: financed scope 1 and 2 emissions, beside the benchmark.'
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: asset_group
        data_type: string
        description: '{{ doc("asset_group") }}'
      - name: financed_tco2e
        data_type: double
        description: '{{ doc("financed_tco2e") }}'
      - name: coverage_share
        data_type: double
        description: Covered value over the value of the group. Null where none of the group is held.
      - name: adjusted_tco2e
        data_type: double
        description: 'Financed emissions over coverage: an extrapolation that is only as good as the coverage.'
      - name: footprint
        data_type: double
        description: '{{ doc("footprint") }}'
      - name: adjusted_footprint
        data_type: double
        description: Adjusted emissions per EUR m of NAV.
      - name: value_eur
        data_type: double
        description: The net value of the group, in EUR.
      - name: nav_eur
        data_type: double
        description: The NAV in EUR, cash included.
      - name: scope_3_tco2e
        data_type: double
        description: Financed scope 3 emissions, which are in no other figure here.
      - name: scope_3_coverage_share
        data_type: double
        description: The share of the group's value that scope_3_tco2e covers.
      - name: with_land_use_tco2e
        data_type: double
        description: Sovereigns' financed emissions with land use, land-use change and forestry.
      - name: land_use_coverage_share
        data_type: double
        description: The share of the sovereign value that with_land_use_tco2e covers.
      - name: waci
        data_type: double
        description: >-
          Weighted average carbon intensity of the companies that have one: scope 1 and 2 tCO2e per EUR m of revenue.
      - name: waci_coverage_share
        data_type: double
        description: The share of the group's value that waci covers.
      - name: pcaf_score
        data_type: double
        description: The PCAF data quality score of the companies, weighted by value, from 1 (verified) to 5.
      - name: pcaf_coverage_share
        data_type: double
        description: The share of the group's value that has a score.
      - name: fallback_share
        data_type: double
        description: The share of the group's value covered on book value instead of EVIC, or on CO2 alone.
      - name: benchmark_id
        data_type: string
        description: '{{ doc("benchmark_id") }}'
      - name: benchmark_date
        data_type: date
        description: '{{ doc("benchmark_date") }}'
      - name: benchmark_footprint
        data_type: double
        description: The benchmark's footprint.
      - name: benchmark_adjusted_footprint
        data_type: double
        description: The benchmark's adjusted footprint.
      - name: benchmark_coverage_share
        data_type: double
        description: '{{ doc("benchmark_coverage_share") }}'
      - name: benchmark_waci
        data_type: double
        description: The benchmark's waci.
      - name: note
        data_type: string
        description: A caveat that belongs beside the row.
      - name: is_whole
        data_type: boolean
        description: False for ENTITY on a date that lacks some of its portfolios. Leave such dates out of a trend.
      - name: peer_estimate_share
        data_type: double
        description: The part of coverage_share that rests on our estimates from peers.
      - name: scope_3_peer_estimate_share
        data_type: double
        description: The part of scope_3_coverage_share that rests on our estimates from peers.
      - name: waci_peer_estimate_share
        data_type: double
        description: The part of waci_coverage_share that rests on our estimates from peers.
      - name: benchmark_peer_estimate_share
        data_type: double
        description: The part of benchmark_coverage_share that rests on our estimates from peers.
      - name: covered_footprint
        data_type: double
        description: Financed tCO2e per EUR m covered in the group, which no other group moves. Null for the total.
      - name: benchmark_covered_footprint
        data_type: double
        description: The same for the benchmark's group.
