-- The rate of each currency on each day that needs one: holding dates, their years' ends, and those of prices.

with days as (
    select as_of_date as day from {{ ref('stg_firm__holding_parts') }}
    union distinct
    select make_date(year(as_of_date), 12, 31) as day from {{ ref('stg_firm__holding_parts') }}
    union distinct
    select {{ financial_year_end('parts.as_of_date', 'funds.year_end_month') }}
    from {{ ref('stg_firm__holding_parts') }} as parts
    inner join {{ ref('int_portfolios_classified') }} as funds on parts.portfolio_id = funds.portfolio_id
    union distinct
    select as_of_date as day from {{ ref('stg_firm__prices') }}
)

select days.day, rates.currency, rates.per_eur, rates.is_fixed
from days
inner join {{ ref('int_rates_in_force') }} as rates on days.day between rates.first_date and rates.last_date
