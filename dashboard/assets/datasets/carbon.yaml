table_name: sfdr_carbon
description: Financed emissions by asset class, each per EUR m covered in that class.
schema: marts
sql: |
  select portfolio_id, as_of_date, asset_class, financed_tco2e, footprint, coverage_share, benchmark_footprint, pcaf_score
  from marts.carbon_by_asset_class
columns:
  - {column_name: portfolio_id, type: VARCHAR}
  - {column_name: as_of_date, type: TIMESTAMP, is_dttm: true}  # Superset cannot filter a DATE on DuckDB
  - {column_name: asset_class, type: VARCHAR, verbose_name: Asset class}
  - {column_name: financed_tco2e, type: DOUBLE, verbose_name: Financed tCO2e}
  - {column_name: footprint, type: DOUBLE, verbose_name: tCO2e per EUR m covered}
  - {column_name: coverage_share, type: DOUBLE, verbose_name: Covered}
  - {column_name: benchmark_footprint, type: DOUBLE, verbose_name: Benchmark}
  - {column_name: pcaf_score, type: DOUBLE, verbose_name: PCAF score}
metrics: []
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: b07e9f4d-64b4-54f9-b84c-2015dff9aa4e
version: 1.0.0
