-- The funds and mandates that belong to the entity on each date. Custodians date a period's end differently, so each
-- takes part with its newest date of the last few days. One that has none is missing, and has no member_date.

with poolable as (
    select valued.*, portfolios.closed_on
    from {{ ref('int_portfolios_valued') }} as valued
    inner join {{ ref('int_portfolios_classified') }} as portfolios on valued.portfolio_id = portfolios.portfolio_id
    where valued.is_own and not valued.is_notional and coalesce(valued.as_of_date < portfolios.closed_on, true)
),

settings as (
    select * from {{ ref('stg_firm__settings') }}
),

days as (
    select distinct as_of_date from poolable
),

lifetimes as (
    select portfolio_id, closed_on, min(as_of_date) as first_date, max(as_of_date) as last_date
    from poolable
    group by portfolio_id, closed_on
),

-- A portfolio is expected from a few days before its first date, since that may be the same month-end. Without
-- closed_on, it is given up some time after its last.
expected as (
    select days.as_of_date, lifetimes.*
    from days
    cross join settings
    inner join lifetimes
        on
            days.as_of_date >= lifetimes.first_date - settings.quarter_end_max_age_days
            and last_day(days.as_of_date) >= lifetimes.first_date
            and days.as_of_date <= coalesce(
                lifetimes.closed_on - 1,
                lifetimes.last_date + greatest(settings.look_through_max_age_days, settings.quarter_end_max_age_days)
            )
)

select
    expected.as_of_date,
    expected.portfolio_id as member_id,
    poolable.as_of_date as member_date,
    poolable.nav_eur,
    expected.first_date,
    expected.last_date,
    expected.closed_on
from expected
cross join settings
left join poolable
    on
        expected.portfolio_id = poolable.portfolio_id
        and poolable.as_of_date between expected.as_of_date - settings.quarter_end_max_age_days and expected.as_of_date
qualify
    row_number() over (partition by expected.as_of_date, expected.portfolio_id order by poolable.as_of_date desc) = 1
