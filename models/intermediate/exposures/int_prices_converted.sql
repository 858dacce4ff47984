-- The prices at which each year's statement values a security: those of its EVIC's date. Ownership is value over EVIC,
-- so a price first becomes the EVIC's currency at the rates of its own day, and then EUR at the same rate as the EVIC.

with years as (
    select distinct data_key, data_date, rate_date from {{ ref('int_snapshots') }}
    where not is_judged
),

rates as (
    select * from {{ ref('int_rates_dated') }}
),

evic_dates as (
    select distinct evic_date from {{ ref('int_prices_dated') }}
),

evic_rates as (
    select evic_dates.evic_date as day, in_force.currency, in_force.per_eur
    from {{ ref('int_rates_in_force') }} as in_force
    inner join evic_dates on evic_dates.evic_date between in_force.first_date and in_force.last_date
),

securities as (
    select
        years.*, securities.security_key, securities.security_id,
        coalesce(parents.parent_key, securities.investee_key) as investee_key
    from {{ ref('int_securities_resolved') }} as securities
    cross join years
    left join {{ ref('int_issuers_inheriting') }} as parents
        on years.data_key = parents.data_key and securities.investee_key = parents.investee_key
    where securities.investee_class = 'company'
),

quoted as (
    select
        securities.data_key, securities.data_date, securities.rate_date, securities.security_key, prices.*,
        investees.evic_currency,
        coalesce(prices.disputed_from <= greatest(securities.data_date, prices.evic_date), false) as is_disputed
    from securities
    inner join {{ ref('int_investees_enriched') }} as investees
        on securities.data_key = investees.data_key and securities.investee_key = investees.investee_key
    inner join {{ ref('int_prices_dated') }} as prices
        on securities.security_id = prices.security_id and investees.evic_date = prices.evic_date
    where investees.investee_class = 'company'
),

converted as (
    select
        quoted.*,
        quoted.price / closing.per_eur * case
            when quoted.currency = quoted.evic_currency then 1
            else coalesce(into_evic.per_eur, into_evic_later.per_eur) / coalesce(own.per_eur, own_later.per_eur)
        end as price_eur
    from quoted
    inner join rates as closing on quoted.rate_date = closing.day and quoted.evic_currency = closing.currency
    left join rates as own on quoted.price_date = own.day and quoted.currency = own.currency
    left join evic_rates as own_later on quoted.evic_date = own_later.day and quoted.currency = own_later.currency
    left join rates as into_evic on quoted.price_date = into_evic.day and quoted.evic_currency = into_evic.currency
    left join evic_rates as into_evic_later
        on quoted.evic_date = into_evic_later.day and quoted.evic_currency = into_evic_later.currency
)

select
    data_key,
    data_date,
    security_key,
    security_id,
    portfolio_id,
    min(price_date) as price_date,
    bool_or(is_disputed) as is_disputed,
    max(case when origin = 'own' then price_eur end) as own_price_eur,
    max(case when origin = 'loaded' then price_eur end) as loaded_price_eur,
    max(case when origin = 'implied' and not is_disputed then price_eur end) as implied_price_eur
from converted
group by data_key, data_date, security_key, security_id, portfolio_id
