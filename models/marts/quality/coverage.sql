{{ config(materialized='view') }}

with figures as (
    select
        portfolio_id, as_of_date, cast(year(as_of_date) as int) as year, metric_id,
        surely_eligible_share as eligible_share, coverage_share, all_scopes_share, peer_estimate_share,
        case when not is_notional then all_eur end as all_investments_eur
    from {{ ref('int_pai_figured') }}
    where basis = 'snapshot' and is_chosen_method
    union all
    select
        portfolio_id, null as as_of_date, year, metric_id, surely_eligible_share, coverage_share, all_scopes_share,
        peer_estimate_share, null as all_investments_eur
    from {{ ref('int_statement_computed') }}
),

-- A minimum applies to what the firm reports, and to any metric for which it has set one itself.
watched as (
    select minimums.metric_id, minimums.minimum_coverage
    from {{ ref('stg_firm__coverage_minimums') }} as minimums
    inner join {{ ref('metrics') }} as metrics on minimums.metric_id = metrics.metric_id
    where metrics.is_selected or minimums.is_own
)

select
    figures.portfolio_id,
    figures.as_of_date,
    figures.year,
    figures.metric_id,
    figures.coverage_share / figures.eligible_share as coverage_of_eligible,
    watched.minimum_coverage,
    -- A total of three scopes is not covered by knowing one or two.
    round(coalesce(figures.all_scopes_share, figures.coverage_share) / figures.eligible_share, 9)
    < watched.minimum_coverage as is_below_minimum,
    figures.all_scopes_share / figures.eligible_share as all_scopes_of_eligible,
    round(figures.eligible_share - figures.coverage_share, 12) * figures.all_investments_eur as uncovered_eur,
    figures.peer_estimate_share / figures.eligible_share as peer_estimates_of_eligible
from figures
inner join watched on figures.metric_id = watched.metric_id
where figures.eligible_share > 0
