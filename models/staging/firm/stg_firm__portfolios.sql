{{ config(materialized='table') }}

-- Every portfolio that is listed or has holdings. One that is only named as a benchmark is a benchmark.

with listed as (
    {{ newest('portfolios', 'portfolio_id') }}
),

known as (
    select portfolio_id from listed
    union distinct
    select portfolio_id from {{ ref('stg_firm__holding_parts') }}
),

benchmarks as (
    select distinct benchmark_id from listed
),

portfolios as (
    select
        known.portfolio_id,
        coalesce(listed.name, known.portfolio_id) as name,
        coalesce(listed.kind, case when benchmarks.benchmark_id is null then 'fund' else 'benchmark' end) as kind,
        listed.benchmark_id,
        listed.isin,
        listed.portfolio_id is not null as is_listed
    from known
    left join listed on known.portfolio_id = listed.portfolio_id
    left join benchmarks on known.portfolio_id = benchmarks.benchmark_id
)

select *, kind in ('fund', 'mandate') as is_own
from portfolios
