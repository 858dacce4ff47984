-- Signs that a security's quantities do not all count the same thing: portfolios that imply different prices on one
-- day, and a quantity and a price that move against each other between two dates, as in a split that is not loaded.

with prices as (
    select * from {{ ref('int_prices_implied') }}
),

-- Most quantities never move that far, and need not be sorted.
moved as (
    select portfolio_id, security_id from prices
    group by portfolio_id, security_id
    having max(quantity) >= 1.49 * min(quantity)
),

candidates as (
    select prices.*
    from prices
    semi join moved on prices.portfolio_id = moved.portfolio_id and prices.security_id = moved.security_id
),

implied as (
    select
        portfolio_id, as_of_date, security_id, quantity, price_eur,
        lag(as_of_date) over (partition by portfolio_id, security_id order by as_of_date) as from_date,
        quantity / lag(quantity) over (partition by portfolio_id, security_id order by as_of_date) as quantity_growth,
        lag(price_eur) over (partition by portfolio_id, security_id order by as_of_date) / price_eur as price_fall
    from candidates
),

moves as (
    select
        *,
        greatest(quantity_growth, 1 / quantity_growth) as quantity_factor,
        case when quantity_growth > 1 then price_fall else 1 / price_fall end as price_factor
    from implied
)

select
    'several_conventions' as doubt, security_id, cast(null as string) as portfolio_id, as_of_date as from_date,
    as_of_date, cast(null as double) as quantity_growth, cast(null as double) as value_eur, is_own
from prices
group by security_id, as_of_date, is_own
having max(price_eur) > 1.25 * min(price_eur)
union all
select 'split', security_id, portfolio_id, from_date, as_of_date, quantity_growth, quantity * price_eur, null
from moves
where
    quantity_factor >= 1.499 and price_factor / quantity_factor between 1 / 1.5 and 1.5
    -- A ratio such as 3 for 2, to the share, is a sign in itself, so the market may have hidden more of the price's
    -- move.
    and price_factor >= case when abs(2 * quantity_factor - round(2 * quantity_factor)) < 0.002 then 1.2 else 1.499 end
