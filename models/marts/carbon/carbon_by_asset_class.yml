models:
  - name: carbon_by_asset_class
    description: >-
      One row per portfolio, date and asset class held: its financed emissions of scopes 1 and 2, per EUR m covered in that
      class, beside the benchmark's same class.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: asset_class
        data_type: string
        description: equity, corporate_bond (all debt of companies), sovereign_bond, real_estate, or fund for funds without holdings.
      - name: value_eur
        data_type: double
        description: The net value held in the class. Null for weights without a NAV.
      - name: financed_tco2e
        data_type: double
        description: What the covered holdings finance. A company's emissions divide among its securities by net value.
      - name: coverage_share
        data_type: double
        description: The share of the class's value whose emissions are known or estimated.
      - name: footprint
        data_type: double
        description: Financed tCO2e per EUR m covered in the class.
      - name: waci
        data_type: double
        description: The companies' tCO2e per EUR m of revenue, weighted by value over those that have it.
      - name: waci_coverage_share
        data_type: double
        description: The share of the class's value that has an intensity.
      - name: pcaf_score
        data_type: double
        description: PCAF's data quality from 1 (best) to 5, weighted by value over the companies or countries that have one.
      - name: pcaf_coverage_share
        data_type: double
        description: The share of the class's value that has a score.
      - name: peer_estimate_share
        data_type: double
        description: The share of the class's value that rests on our estimates.
      - name: benchmark_id
        data_type: string
        description: The benchmark, if it has holdings for the date.
      - name: benchmark_footprint
        data_type: double
        description: The footprint of the benchmark's same class.
      - name: benchmark_waci
        data_type: double
        description: The intensity of the benchmark's same class.
      - name: benchmark_coverage_share
        data_type: double
        description: The coverage of the benchmark's same class. Null where it holds none.
      - name: sector_effect
        data_type: double
        description: The part of footprint less benchmark_footprint that comes from sector weights. Null where most companies have no sector.
      - name: selection_effect
        data_type: double
        description: The rest of that gap, from the choice of companies within sectors.
      - name: is_whole
        data_type: boolean
        description: False for ENTITY on a date that lacks some of its portfolios.
