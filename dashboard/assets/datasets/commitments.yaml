table_name: sfdr_commitments
description: Each fund's minimum shares.
schema: marts
sql: |
  select portfolio_id as fund, as_of_date, commitment, minimum_share, actual_share, headroom_share
  from marts.sustainable_commitments
columns:
  - {column_name: fund, type: VARCHAR, verbose_name: Fund}
  - {column_name: as_of_date, type: TIMESTAMP, is_dttm: true}  # Superset cannot filter a DATE on DuckDB
  - {column_name: commitment, type: VARCHAR, verbose_name: Commitment}
  - {column_name: minimum_share, type: DOUBLE, verbose_name: Minimum}
  - {column_name: actual_share, type: DOUBLE, verbose_name: Actual}
  - {column_name: headroom_share, type: DOUBLE, verbose_name: Headroom}
metrics: []
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: 59296cdf-058f-52ba-8975-aec8cdc4fcf8
version: 1.0.0
