table_name: sfdr_firm
description: The whole manager by fund and mandate. It has no portfolio_id, so that the portfolio filter passes it by.
schema: marts
sql: |
  select portfolios.name as held_by, as_of_date, net_value_eur
  from marts.entity_positions
  join marts.portfolios using (portfolio_id)
columns:
  - {column_name: held_by, type: VARCHAR}
  - {column_name: as_of_date, type: TIMESTAMP, is_dttm: true}  # Superset cannot filter a DATE on DuckDB
  - {column_name: net_value_eur, type: DOUBLE}
metrics:
  - {metric_name: value, verbose_name: EUR m, expression: case when count(distinct as_of_date) = 1 then sum(net_value_eur)
      / 1e6 end}
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: 3ead762f-70e5-513b-9e79-6112c2f59716
version: 1.0.0
