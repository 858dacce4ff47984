-- Each security's price at each date on which some issuer's EVIC stands: a loaded one, else what holdings imply.

with evic_dates as (
    select distinct facts.fact_date as evic_date, facts.fact_date - settings.price_max_age_days as earliest_date
    from {{ ref('int_facts') }} as facts
    cross join {{ ref('stg_firm__settings') }} as settings
    where facts.field in ('evic', 'market_cap', 'total_capital', 'book_equity')
),

price_dates as (
    select distinct parts.as_of_date
    from {{ ref('stg_firm__holding_parts') }} as parts
    inner join evic_dates on parts.as_of_date between evic_dates.earliest_date and evic_dates.evic_date
),

implied as (
    select
        security_id,
        as_of_date,
        currency,
        {{ exact_sum('abs(market_value)') }} as market_value,
        {{ exact_sum('abs(quantity)') }} as quantity
    from {{ ref('stg_firm__holdings') }}
    where market_value * quantity > 0 and as_of_date in (select price_dates.as_of_date from price_dates)
    group by security_id, as_of_date, currency
),

prices as (
    select security_id, as_of_date, price, currency, 1 as precedence, 0e0 as quantity
    from {{ ref('stg_firm__prices') }}
    union all
    select security_id, as_of_date, market_value / nullif(quantity, 0) as price, currency, 2 as precedence, quantity
    from implied
)

select prices.security_id, evic_dates.evic_date, prices.price, prices.currency
from prices
inner join evic_dates on prices.as_of_date between evic_dates.earliest_date and evic_dates.evic_date
qualify
    row_number() over (
        partition by prices.security_id, evic_dates.evic_date
        order by prices.precedence, prices.as_of_date desc, prices.quantity desc, prices.currency
    ) = 1
