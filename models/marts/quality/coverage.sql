{{ config(materialized='view') }}

with minimums as (
    {{ overridden('coverage_minimums', 'metric_id', 'metric_id, minimum_coverage') }}
),

own as (
    {{ active('coverage_minimums') }}
),

figures as (
    select
        portfolio_id, as_of_date, cast(year(as_of_date) as int) as year, metric_id,
        eligible_share, coverage_share, all_investments_eur
    from {{ ref('pai_snapshots') }}
    union all
    select
        portfolio_id, null as as_of_date, year, metric_id, eligible_share, coverage_share, null as all_investments_eur
    from {{ ref('int_statement_computed') }}
),

-- A minimum applies to what the firm reports, and to any metric for which it has set one itself.
watched as (
    select minimums.metric_id, max(minimums.minimum_coverage) as minimum_coverage
    from minimums
    inner join {{ ref('metrics') }} as metrics on minimums.metric_id = metrics.metric_id
    where metrics.is_selected or minimums.metric_id in (select own.metric_id from own)
    group by minimums.metric_id
)

select
    figures.portfolio_id,
    figures.as_of_date,
    figures.year,
    figures.metric_id,
    figures.coverage_share / figures.eligible_share as coverage_of_eligible,
    watched.minimum_coverage,
    round(figures.coverage_share / figures.eligible_share, 9) < watched.minimum_coverage as is_below_minimum,
    round(figures.eligible_share - figures.coverage_share, 12) * figures.all_investments_eur as uncovered_eur
from figures
inner join watched on figures.metric_id = watched.metric_id
where figures.eligible_share > 0
