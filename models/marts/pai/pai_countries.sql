{{ config(materialized='view') }}

-- The countries behind T1.16 at the statement's quarter-ends: those held, and those that held funds list.

with held as (
    select netted.portfolio_id, netted.as_of_date, netted.profile_key, netted.investee_key, netted.is_country
    from {{ ref('int_positions_netted') }} as netted
    inner join {{ ref('int_snapshots') }} as snapshots on netted.snapshot_key = snapshots.snapshot_key
    where snapshots.is_in_statement and netted.investee_class in ('sovereign', 'fund')
),

counted as (
    select
        held.portfolio_id, held.as_of_date, held.investee_key as country_key,
        investees.has_social_violations = 1 as is_flagged
    from held
    inner join {{ ref('int_investees_enriched') }} as investees on held.profile_key = investees.profile_key
    where held.is_country
    union all
    select held.portfolio_id, held.as_of_date, lists.country_key, lists.is_flagged
    from held
    inner join {{ ref('int_fund_countries') }} as lists on held.profile_key = lists.profile_key
)

select
    counted.portfolio_id,
    cast(year(counted.as_of_date) as int) as year,
    names.country,
    bool_or(counted.is_flagged) as is_flagged
from counted
inner join {{ ref('int_investees_named') }} as names on counted.country_key = names.investee_key
group by counted.portfolio_id, year(counted.as_of_date), names.country
