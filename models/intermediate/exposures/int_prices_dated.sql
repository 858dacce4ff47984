-- The prices of each security at each date on which some issuer's EVIC stands, per share of today. A price is `loaded`,
-- `own` to the portfolio whose line implies it, or `implied` by the firm's portfolios together. Benchmarks and other
-- managers' funds imply one only where none of those does.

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
    select * from {{ ref('int_prices_implied') }}
    where as_of_date in (select price_dates.as_of_date from price_dates)
),

disputed as (
    select security_id, is_own, min(as_of_date) as first_date
    from {{ ref('int_quantities_doubted') }}
    where doubt = 'several_conventions'
    group by security_id, is_own
),

prices as (
    select
        'loaded' as origin, prices.security_id, cast(null as string) as portfolio_id, prices.as_of_date,
        prices.price / coalesce(splits.new_shares_per_old, 1) as price, prices.currency, true as is_own
    from {{ ref('stg_firm__prices') }} as prices
    left join {{ ref('int_splits_dated') }} as splits
        on prices.security_id = splits.security_id and prices.as_of_date between splits.first_date and splits.last_date
    union all
    select
        'implied', security_id, null, as_of_date,
        {{ exact_sum('quantity * price_eur') }} / {{ exact_sum('quantity') }}, 'EUR', is_own
    from implied
    group by security_id, as_of_date, is_own
    union all
    select 'own', security_id, portfolio_id, as_of_date, price_eur, 'EUR', is_own from implied
)

select
    prices.origin, prices.security_id, prices.portfolio_id, evic_dates.evic_date, prices.as_of_date as price_date,
    prices.price, prices.currency, disputed.first_date as disputed_from
from prices
inner join evic_dates on prices.as_of_date between evic_dates.earliest_date and evic_dates.evic_date
left join disputed on prices.security_id = disputed.security_id and prices.is_own = disputed.is_own
qualify
    row_number() over (
        partition by prices.origin, prices.security_id, prices.portfolio_id, evic_dates.evic_date
        order by prices.is_own desc, prices.as_of_date desc
    ) = 1
