{{ config(materialized='view') }}

-- The benchmark's newest holdings at or before each date of a portfolio, no older than look-through accepts.

select
    snapshots.snapshot_key,
    benchmarks.snapshot_key as benchmark_key,
    benchmarks.portfolio_id as benchmark_id,
    benchmarks.as_of_date as benchmark_date
from {{ ref('int_snapshots') }} as snapshots
inner join {{ ref('int_portfolios_classified') }} as portfolios on snapshots.portfolio_id = portfolios.portfolio_id
cross join {{ ref('stg_firm__settings') }} as settings
inner join {{ ref('int_snapshots') }} as benchmarks
    on
        portfolios.benchmark_id = benchmarks.portfolio_id
        and benchmarks.as_of_date between snapshots.as_of_date - settings.look_through_max_age_days
        and snapshots.as_of_date
where snapshots.basis = 'snapshot' and benchmarks.basis = 'snapshot'
qualify row_number() over (partition by snapshots.snapshot_key order by benchmarks.as_of_date desc) = 1
