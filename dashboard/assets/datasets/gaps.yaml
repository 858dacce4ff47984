table_name: sfdr_gaps
description: What is missing for each investee.
schema: marts
sql: |
  select portfolio_id, as_of_date, investee_name, gap_reason, uncovered_eur / 1e6 as uncovered_m, metric_count
  from marts.data_gaps
columns:
  - {column_name: portfolio_id, type: VARCHAR}
  - {column_name: as_of_date, type: TIMESTAMP, is_dttm: true}  # Superset cannot filter a DATE on DuckDB
  - {column_name: investee_name, type: VARCHAR, verbose_name: Investee}
  - {column_name: gap_reason, type: VARCHAR, verbose_name: Gap}
  - {column_name: uncovered_m, type: DOUBLE, verbose_name: 'Uncovered, EUR m'}
  - {column_name: metric_count, type: INTEGER, verbose_name: Metrics}
metrics: []
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: 795570a9-322d-5ff1-9471-606d3c978ca7
version: 1.0.0
