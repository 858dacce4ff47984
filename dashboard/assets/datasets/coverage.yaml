table_name: sfdr_coverage
description: Coverage of each reported metric on each date.
schema: marts
sql: |
  select portfolio_id, as_of_date, metric_label, coverage_of_eligible, minimum_coverage, uncovered_eur / 1e6 as uncovered_m
  from marts.coverage
  join marts.metrics using (metric_id)
  where as_of_date is not null
columns:
  - {column_name: portfolio_id, type: VARCHAR}
  - {column_name: as_of_date, type: TIMESTAMP, is_dttm: true}  # Superset cannot filter a DATE on DuckDB
  - {column_name: metric_label, type: VARCHAR, verbose_name: Metric}
  - {column_name: coverage_of_eligible, type: DOUBLE, verbose_name: 'Covered, of eligible'}
  - {column_name: minimum_coverage, type: DOUBLE, verbose_name: Minimum}
  - {column_name: uncovered_m, type: DOUBLE, verbose_name: 'Uncovered, EUR m'}
metrics: []
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: 08115bd3-567a-5558-b00e-9c77b04172f0
version: 1.0.0
