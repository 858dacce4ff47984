table_name: sfdr_statement
description: The reported metrics of each portfolio and year, with shares in per cent.
schema: marts
sql: |
  select
      portfolio_id, year, sort_order, metric_label,
      case when eligible_share is distinct from 0 then value * if(statement.unit = 'share', 100, 1) end as impact,
      prior_value * if(statement.unit = 'share', 100, 1) as prior_impact,
      if(statement.unit = 'share', '%', statement.unit) as unit,
      eligible_share, coverage_share, quarters,
      case
          when eligible_share = 0 then 'not applicable'
          when value is null then 'unknown'
          when is_published then 'published'
          else 'draft'
      end as status
  from marts.pai_statement as statement
  join (select metric_id, sort_order from marts.metrics) using (metric_id)
  where is_selected
columns:
  - {column_name: portfolio_id, type: VARCHAR, verbose_name: Portfolio}
  - {column_name: year, type: INTEGER, verbose_name: Year}
  - {column_name: sort_order, type: INTEGER}
  - {column_name: metric_label, type: VARCHAR, verbose_name: Metric}
  - {column_name: impact, type: DOUBLE, verbose_name: Impact}
  - {column_name: prior_impact, type: DOUBLE, verbose_name: Year before}
  - {column_name: unit, type: VARCHAR, verbose_name: Unit}
  - {column_name: eligible_share, type: DOUBLE, verbose_name: Eligible}
  - {column_name: coverage_share, type: DOUBLE, verbose_name: Covered}
  - {column_name: quarters, type: INTEGER, verbose_name: Quarters}
  - {column_name: status, type: VARCHAR, verbose_name: Status}
metrics: []
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: e81d7675-1d9d-5f59-bdad-dcfeb5b24b0e
version: 1.0.0
