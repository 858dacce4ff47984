table_name: sfdr_findings
description: The findings of the whole warehouse, which no filter narrows.
schema: marts
sql: |
  select severity, check_name, is_waived, count(*) as findings, min(message) as example
  from marts.data_checks
  group by severity, check_name, is_waived
columns:
  - {column_name: severity, type: VARCHAR, verbose_name: Severity}
  - {column_name: check_name, type: VARCHAR, verbose_name: Check}
  - {column_name: is_waived, type: BOOLEAN, verbose_name: Waived}
  - {column_name: findings, type: BIGINT, verbose_name: Findings}
  - {column_name: example, type: VARCHAR, verbose_name: Example}
metrics: []
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: a1e61905-d14b-5461-b952-49f16321fd1f
version: 1.0.0
