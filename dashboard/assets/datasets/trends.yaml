table_name: sfdr_trends
description: One row per portfolio and date. It has no as_of_date, so that the date filter passes it by.
schema: marts
sql: |
  select
      portfolio_id, as_of_date as day, carbon.covered_footprint as footprint,
      carbon.benchmark_covered_footprint as benchmark_footprint, sovereigns.covered_footprint as sovereign_footprint,
      shares.promotes_share, shares.sustainable_share, shares.environmental_share, shares.social_share
  from marts.carbon_footprint as carbon
  left join marts.sustainable_shares as shares using (portfolio_id, as_of_date)
  join marts.carbon_footprint as sovereigns using (portfolio_id, as_of_date)
  where carbon.asset_group = 'corporate' and sovereigns.asset_group = 'sovereign'
columns:
  - {column_name: portfolio_id, type: VARCHAR}
  - {column_name: day, type: DATE, is_dttm: true}
  - {column_name: footprint, type: DOUBLE}
  - {column_name: benchmark_footprint, type: DOUBLE}
  - {column_name: sovereign_footprint, type: DOUBLE}
  - {column_name: promotes_share, type: DOUBLE}
  - {column_name: sustainable_share, type: DOUBLE}
  - {column_name: environmental_share, type: DOUBLE}
  - {column_name: social_share, type: DOUBLE}
metrics:
  - {metric_name: portfolio, verbose_name: Companies, expression: case when count(*) = 1 then max(footprint) end}
  - {metric_name: benchmark, verbose_name: Benchmark's companies, expression: case when count(*) = 1 then max(benchmark_footprint) end}
  - {metric_name: sovereigns, verbose_name: Sovereigns, expression: case when count(*) = 1 then max(sovereign_footprint) end}
  - {metric_name: promotes, verbose_name: Promotes, expression: case when count(*) = 1 then max(promotes_share) end}
  - {metric_name: sustainable, verbose_name: Sustainable, expression: case when count(*) = 1 then max(sustainable_share)
      end}
  - {metric_name: environmental, verbose_name: Environmental, expression: case when count(*) = 1 then max(environmental_share)
      end}
  - {metric_name: social, verbose_name: Social, expression: case when count(*) = 1 then max(social_share) end}
database_uuid: 97866afb-0b5f-5cc0-ad5c-b566c86cfd56
uuid: 93055635-6df7-51b4-b55f-49ba8079a4e5
version: 1.0.0
