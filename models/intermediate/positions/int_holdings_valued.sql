{{ config(materialized='view') }}

-- Each line in EUR, with its investee. Weights without a NAV are weights of EUR 1m.

with navs as (
    select navs.portfolio_id, navs.as_of_date, navs.nav / rates.per_eur as nav_eur
    from {{ ref('stg_firm__navs') }} as navs
    left join {{ ref('int_rates_dated') }} as rates on navs.as_of_date = rates.day and navs.currency = rates.currency
)

select
    holdings.portfolio_id,
    holdings.as_of_date,
    holdings.load_id,
    holdings.source_file,
    holdings.source_row,
    holdings.security_key,
    securities.security_id,
    securities.asset_class,
    securities.investee_class,
    securities.match_route,
    securities.is_eu_green_bond,
    securities.look_through_portfolio_id,
    securities.resolution_key,
    securities.doubt,
    holdings.market_value,
    holdings.currency,
    holdings.weight,
    holdings.quantity,
    holdings.nominal,
    coalesce(holdings.nominal_currency, holdings.currency) as nominal_currency,
    rates.per_eur,
    holdings.market_value is not null or navs.nav_eur is not null as is_real_value,
    case
        when holdings.market_value is not null then holdings.market_value / rates.per_eur
        else holdings.weight * coalesce(navs.nav_eur, 1e6)
    end as value_eur,
    holdings.nominal / nominal_rates.per_eur as nominal_eur,
    -- A subsidiary stands for its parent while it has no data of its own. The statement asks at the year's end.
    case
        when holdings.as_of_date between securities.own_data_from and securities.own_data_until
            then securities.investee_key
        else coalesce(securities.parent_key, securities.investee_key)
    end as snapshot_investee_key,
    case
        when securities.parent_key is null then securities.investee_key
        when make_date(year(holdings.as_of_date), 12, 31) between securities.own_data_from and securities.own_data_until
            then securities.investee_key
        else securities.parent_key
    end as statement_investee_key
from {{ ref('stg_firm__holdings') }} as holdings
inner join {{ ref('int_securities_resolved') }} as securities on holdings.security_key = securities.security_key
left join {{ ref('int_rates_dated') }} as rates
    on holdings.as_of_date = rates.day and holdings.currency = rates.currency
left join {{ ref('int_rates_dated') }} as nominal_rates
    on
        holdings.as_of_date = nominal_rates.day
        and coalesce(holdings.nominal_currency, holdings.currency) = nominal_rates.currency
left join navs on holdings.portfolio_id = navs.portfolio_id and holdings.as_of_date = navs.as_of_date
