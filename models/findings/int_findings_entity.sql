{{ config(materialized='view') }}

-- Portfolios that the entity lacks, or may count twice.

with entity as (
    select as_of_date, bool_or(is_in_statement) as is_in_statement
    from {{ ref('int_snapshots') }}
    where portfolio_id = 'ENTITY'
    group by as_of_date
),

pool as (
    select pool.*, entity.is_in_statement
    from {{ ref('int_pool') }} as pool
    inner join entity on pool.as_of_date = entity.as_of_date
),

valued as (
    select * from {{ ref('int_portfolios_valued') }}
),

-- Portfolios that take part with their very last holdings, from some days before.
ended as (
    select * from pool
    where is_in_statement and member_date < as_of_date and member_date = last_date and closed_on is null
),

-- Another portfolio grew by about as much in those days, or the entity goes on without this one.
maybe_merged as (
    select ended.as_of_date, ended.member_id, ended.member_date, ended.nav_eur
    from ended
    inner join pool as others on ended.as_of_date = others.as_of_date and ended.member_date < others.member_date
    inner join valued as earlier on others.member_id = earlier.portfolio_id
    where
        earlier.as_of_date between ended.member_date - 7 and ended.member_date
        and others.nav_eur - earlier.nav_eur between 0.8 * ended.nav_eur and 1.25 * ended.nav_eur
    union distinct
    select ended.as_of_date, ended.member_id, ended.member_date, ended.nav_eur
    from ended
    inner join entity as later on ended.as_of_date < later.as_of_date
    where later.is_in_statement
),

first_quarters as (
    select year(as_of_date) as year, min(as_of_date) as as_of_date, count(*) as quarters
    from entity
    where is_in_statement
    group by year(as_of_date)
),

-- Most of the entity is first loaded in a year whose year before would stand beside it, recomputed from the rest.
grown as (
    select
        pool.as_of_date,
        years.year,
        {{ exact_sum('case when year(pool.first_date) = years.year then pool.nav_eur end') }} as new_eur,
        {{ exact_sum('pool.nav_eur') }} as nav_eur
    from first_quarters as years
    inner join first_quarters as years_before on years.year = years_before.year + 1 and years_before.quarters = 4
    inner join pool on years.as_of_date = pool.as_of_date
    anti join {{ ref('stg_firm__published_figures') }} as published
        on years_before.year = published.year and published.portfolio_id = 'ENTITY'
    group by pool.as_of_date, years.year
),

findings as (
    select
        'entity_incomplete' as check_name,
        case when is_in_statement then 'warning' else 'info' end as severity,
        'ENTITY' as portfolio_id, as_of_date, member_id as subject, cast(null as double) as value_eur,
        'ENTITY lacks ' || member_id || ', which has holdings before this date and none for it. '
        || 'Load them, or give its closed_on in a portfolios file.' as message
    from pool
    where member_date is null and first_date < as_of_date
    union all
    select
        'entity_may_count_twice', 'warning', 'ENTITY', as_of_date, member_id, nav_eur,
        'ENTITY counts ' || member_id || ' with its last holdings, of ' || cast(member_date as string)
        || '. If it was closed or merged by this date, give its closed_on in a portfolios file.'
    from maybe_merged
    union all
    select
        'holdings_after_closing', 'warning', valued.portfolio_id, valued.as_of_date, null, valued.nav_eur,
        valued.portfolio_id || ' has holdings although it closed on ' || cast(portfolios.closed_on as string)
        || ', and ENTITY leaves them out. Correct closed_on, which is its first day outside ENTITY.'
    from valued
    inner join {{ ref('int_portfolios_classified') }} as portfolios on valued.portfolio_id = portfolios.portfolio_id
    where valued.is_own and valued.as_of_date >= portfolios.closed_on and valued.nav_eur > 0
    union all
    select
        'earlier_year_partial', 'warning', 'ENTITY', as_of_date, null, new_eur,
        {{ percent_text('new_eur / nav_eur') }} || ' of ENTITY is in portfolios that have no holdings in '
        || cast(year - 1 as string) || ', so that year is a poor comparison. Load their holdings, or the figures that '
        || 'were published.'
    from grown
    where new_eur > 0.5 * nav_eur and nav_eur > 0
)

select {{ finding(
    'check_name', 'severity', 'message', portfolio_id='portfolio_id', as_of_date='as_of_date', subject='subject',
    value_eur='value_eur'
) }}
from findings
