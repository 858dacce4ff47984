{{ config(materialized='ephemeral') }}

-- How each price moved from the date before a shortfall to its first date. The portfolio's own line gives the new
-- price, else a loaded price, else another portfolio's line.

with days as (
    select distinct portfolio_id, as_of_date, date_before from {{ ref('int_breaches_dated') }}
    where is_first and measure is not null and date_before is not null
),

lines as (
    select
        holdings.portfolio_id, holdings.as_of_date, securities.security_id, abs(holdings.value_eur) as value_eur,
        abs(coalesce(holdings.adjusted_quantity, holdings.nominal)) as size
    from {{ ref('int_holdings_valued') }} as holdings
    inner join {{ ref('int_securities_resolved') }} as securities on holdings.security_key = securities.security_key
    where
        holdings.is_real_value and securities.investee_class not in ('cash', 'derivative')
        and coalesce(holdings.adjusted_quantity, holdings.nominal) != 0
),

own as (
    select
        paths.portfolio_id, paths.as_of_date, lines.security_id,
        {{ exact_sum('lines.value_eur') }} / {{ exact_sum('lines.size') }} as price_eur
    from {{ ref('int_paths_walked') }} as paths
    semi join days
        on paths.portfolio_id = days.portfolio_id and paths.as_of_date in (days.as_of_date, days.date_before)
    inner join lines on paths.holder_id = lines.portfolio_id and paths.holder_date = lines.as_of_date
    where paths.status = 'held'
    group by paths.portfolio_id, paths.as_of_date, lines.security_id
),

others as (
    select as_of_date, security_id, {{ exact_sum('value_eur') }} / {{ exact_sum('size') }} as price_eur
    from lines
    where as_of_date in (select days.as_of_date from days)
    group by as_of_date, security_id
),

loaded as (
    select
        prices.as_of_date, prices.security_id,
        prices.price / rates.per_eur / coalesce(splits.new_shares_per_old, 1) as price_eur
    from {{ ref('stg_firm__prices') }} as prices
    inner join {{ ref('int_rates_dated') }} as rates
        on prices.as_of_date = rates.day and prices.currency = rates.currency
    left join {{ ref('int_splits_dated') }} as splits
        on prices.security_id = splits.security_id and prices.as_of_date between splits.first_date and splits.last_date
)

select
    days.portfolio_id, days.as_of_date, earlier.security_id,
    -- A price more than eight times from the portfolio's own is for another kind of quantity.
    case
        when later.price_eur is not null then later.price_eur
        when loaded.price_eur / earlier.price_eur between 0.125 and 8 then loaded.price_eur
        when others.price_eur / earlier.price_eur between 0.125 and 8 then others.price_eur
    end / earlier.price_eur as price_growth
from days
inner join own as earlier on days.portfolio_id = earlier.portfolio_id and days.date_before = earlier.as_of_date
left join own as later
    on
        days.portfolio_id = later.portfolio_id and days.as_of_date = later.as_of_date
        and earlier.security_id = later.security_id
left join loaded on days.as_of_date = loaded.as_of_date and earlier.security_id = loaded.security_id
left join others on days.as_of_date = others.as_of_date and earlier.security_id = others.security_id
where earlier.price_eur > 0
