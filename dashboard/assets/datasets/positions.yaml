table_name: sfdr_positions
description: The lines after look-through. A metric is null unless one portfolio and date are chosen.
schema: marts
sql: |
  select
      portfolio_id, as_of_date, asset_class, net_share,
      case when investee_class = 'company' then coalesce(sector, 'Unknown') else 'Not a company' end as sector
  from marts.positions
columns:
  - {column_name: portfolio_id, type: VARCHAR}
  - {column_name: as_of_date, type: TIMESTAMP, is_dttm: true}  # Superset cannot filter a DATE on DuckDB
  - {column_name: asset_class, type: VARCHAR}
  - {column_name: net_share, type: DOUBLE}
  - {column_name: sector, type: VARCHAR}
metrics:
  - {metric_name: share, verbose_name: Share of investments, expression: 'case when count(distinct (portfolio_id, as_of_date))
      = 1 then sum(net_share) end'}
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: 3eea0145-46dc-5f4e-99e6-9be1976e3d28
version: 1.0.0
