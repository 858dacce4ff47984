models:
  - name: carbon_attribution
    description: >-
      One row per portfolio, date, class of companies' securities and sector that it or its benchmark holds: the sector's
      part in the gap between their footprints.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: asset_class
        data_type: string
        description: equity or corporate_bond.
      - name: sector
        data_type: string
        description: The companies' sector, or Unknown.
      - name: weight
        data_type: double
        description: The sector's share of the class's covered value.
      - name: benchmark_weight
        data_type: double
        description: The same in the benchmark.
      - name: footprint
        data_type: double
        description: Financed tCO2e per EUR m covered in the sector. Null where none is held.
      - name: benchmark_footprint
        data_type: double
        description: The same in the benchmark.
      - name: sector_effect
        data_type: double
        description: The extra weight, times how far the benchmark's sector lies above the benchmark as a whole.
      - name: selection_effect
        data_type: double
        description: The weight, times how far the portfolio's sector lies above the benchmark's.
