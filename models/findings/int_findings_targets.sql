{{ config(materialized='ephemeral') }}

-- Targets that cannot be followed. Read it through data_checks.

with targets as (
    select
        targets.*, metrics.metric_id is not null or targets.asset_class is not null as is_known_metric,
        portfolios.portfolio_id is not null as is_known_portfolio
    from {{ ref('stg_firm__targets') }} as targets
    left join {{ ref('metrics') }} as metrics on lower(targets.metric_id) = lower(metrics.metric_id)
    left join {{ ref('portfolios') }} as portfolios
        on upper(targets.portfolio_id) = upper(portfolios.portfolio_id) and portfolios.last_date is not null
),

judged as (
    select
        targets.portfolio_id, targets.metric_id, targets.source_file, targets.source_row,
        case
            when not targets.is_known_metric
                then 'is on no known metric or own indicator. Give an id of marts.metrics.'
            when not targets.is_known_portfolio then 'names a portfolio without holdings. Load them, or correct the id.'
            when targets.below_benchmark is not null and count(figures.benchmark_value) = 0
                then 'has no figure of a benchmark to stay below. Give a benchmark_id, and load its holdings.'
            when
                targets.below_benchmark is null
                and count(case when figures.year = targets.base_year then figures.value end) = 0
                then
                    'has no figure for its base year, ' || cast(targets.base_year as string)
                    || '. Load the holdings and data of that year'
                    || case when targets.asset_class is null then ', or its figure as published_figures.' else '.' end
        end as fault
    from targets
    left join {{ ref('int_targets_figured') }} as figures
        on
            upper(targets.portfolio_id) = upper(figures.portfolio_id)
            and lower(targets.metric_id) = lower(figures.metric_id)
            and coalesce(targets.asset_class, '') = coalesce(figures.asset_class, '')
    group by
        targets.portfolio_id, targets.metric_id, targets.asset_class, targets.source_file, targets.source_row,
        targets.is_known_metric, targets.is_known_portfolio, targets.below_benchmark, targets.base_year
)

select {{ finding(
    "'target_not_followed'", "'warning'", "'The target of ' || portfolio_id || ' on ' || metric_id || ' ' || fault",
    portfolio_id='portfolio_id', subject='metric_id', source_file='source_file', source_row='source_row'
) }}
from judged
where fault is not null
