table_name: sfdr_carbon_breakdown
description: Financed emissions cut four ways. Choose one dimension.
schema: marts
sql: |
  select portfolio_id, as_of_date, dimension, member_name, financed_tco2e
  from marts.carbon_breakdown
  where financed_tco2e is not null
columns:
  - {column_name: portfolio_id, type: VARCHAR}
  - {column_name: as_of_date, type: TIMESTAMP, is_dttm: true}  # Superset cannot filter a DATE on DuckDB
  - {column_name: dimension, type: VARCHAR}
  - {column_name: member_name, type: VARCHAR}
  - {column_name: financed_tco2e, type: DOUBLE}
metrics:
  - {metric_name: financed, verbose_name: Financed tCO2e, expression: 'case when count(distinct (portfolio_id, as_of_date,
      dimension)) = 1 then sum(financed_tco2e) end'}
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: 21f0526e-269f-5b5a-b6ca-c9e4985b5527
version: 1.0.0
