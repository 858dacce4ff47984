-- The rate of each currency on each holding date and at the end of its year.

with days as (
    select as_of_date as day from {{ ref('stg_firm__holding_parts') }}
    union distinct
    select make_date(year(as_of_date), 12, 31) as day from {{ ref('stg_firm__holding_parts') }}
)

select days.day, rates.currency, rates.per_eur
from days
inner join {{ ref('stg_rates__per_eur') }} as rates on days.day between rates.rate_date and rates.last_date
