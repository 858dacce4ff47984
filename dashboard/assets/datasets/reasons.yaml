table_name: sfdr_reasons
description: Each security with what decided its test of Article 2(17).
schema: marts
sql: |
  select portfolio_id, as_of_date, replace(reason_code, '_', ' ') as reason, net_share
  from marts.sustainable_flags
columns:
  - {column_name: portfolio_id, type: VARCHAR}
  - {column_name: as_of_date, type: TIMESTAMP, is_dttm: true}  # Superset cannot filter a DATE on DuckDB
  - {column_name: reason, type: VARCHAR}
  - {column_name: net_share, type: DOUBLE}
metrics:
  - {metric_name: share, verbose_name: Share of investments, expression: 'case when count(distinct (portfolio_id, as_of_date))
      = 1 then sum(net_share) end'}
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: 4e395d35-c1ad-5c36-a650-f650f51f3cc3
version: 1.0.0
