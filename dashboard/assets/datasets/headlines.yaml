table_name: sfdr_headlines
description: One row per portfolio and date. A metric is null unless one row is chosen.
schema: marts
sql: |
  select
      portfolio_id, as_of_date, pai.all_investments_eur, pai.coverage_share,
      case when pai.is_applicable then pai.value end as carbon_footprint, shares.sustainable_share
  from marts.pai_snapshots as pai
  left join marts.sustainable_shares as shares using (portfolio_id, as_of_date)
  where pai.metric_id = 'T1.2'
columns:
  - {column_name: portfolio_id, type: VARCHAR}
  - {column_name: as_of_date, type: TIMESTAMP, is_dttm: true}  # Superset cannot filter a DATE on DuckDB
  - {column_name: all_investments_eur, type: DOUBLE}
  - {column_name: coverage_share, type: DOUBLE}
  - {column_name: carbon_footprint, type: DOUBLE}
  - {column_name: sustainable_share, type: DOUBLE}
metrics:
  - {metric_name: investments, verbose_name: EUR m, expression: case when count(*) = 1 then max(all_investments_eur / 1e6)
      end}
  - {metric_name: footprint, verbose_name: Carbon footprint, expression: case when count(*) = 1 then max(carbon_footprint)
      end}
  - {metric_name: coverage, verbose_name: Coverage, expression: case when count(*) = 1 then max(coverage_share) end}
  - {metric_name: sustainable, verbose_name: Sustainable, expression: case when count(*) = 1 then max(sustainable_share)
      end}
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: b464d3a3-9360-5242-87f8-f9fae7f7296a
version: 1.0.0
