{{ config(materialized='view') }}

-- The funds and mandates that make up the entity on each date. Custodians date a period's end differently, so each
-- portfolio takes part with its newest date of the last few days.

with poolable as (
    select * from {{ ref('int_portfolios_valued') }}
    where is_own and not is_notional
),

days as (
    select distinct as_of_date from poolable
)

select days.as_of_date, poolable.portfolio_id as member_id, poolable.as_of_date as member_date, poolable.nav_eur
from days
cross join {{ ref('stg_firm__settings') }} as settings
inner join poolable
    on poolable.as_of_date between days.as_of_date - settings.quarter_end_max_age_days and days.as_of_date
qualify row_number() over (partition by days.as_of_date, poolable.portfolio_id order by poolable.as_of_date desc) = 1
