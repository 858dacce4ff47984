-- Each line in EUR, stored once. Weights without a NAV are weights of EUR 1m.

with navs as (
    select navs.portfolio_id, navs.as_of_date, navs.nav / rates.per_eur as nav_eur
    from {{ ref('stg_firm__navs') }} as navs
    left join {{ ref('int_rates_dated') }} as rates on navs.as_of_date = rates.day and navs.currency = rates.currency
),

converted as (
    select
        holdings.portfolio_id, holdings.as_of_date, holdings.load_id, holdings.source_file, holdings.source_row,
        holdings.security_key, holdings.market_value, holdings.currency, holdings.weight, holdings.quantity,
        holdings.nominal, rates.per_eur,
        holdings.market_value is not null or navs.nav_eur is not null as is_real_value,
        case
            when holdings.market_value is not null then holdings.market_value / rates.per_eur
            else holdings.weight * coalesce(navs.nav_eur, 1e6)
        end as value_eur,
        holdings.exposure / rates.per_eur as exposure_eur,
        holdings.nominal / nominal_rates.per_eur as stated_nominal_eur
    from {{ ref('stg_firm__holdings') }} as holdings
    left join {{ ref('int_rates_dated') }} as rates
        on holdings.as_of_date = rates.day and holdings.currency = rates.currency
    left join {{ ref('int_rates_dated') }} as nominal_rates
        on
            holdings.as_of_date = nominal_rates.day
            and coalesce(holdings.nominal_currency, holdings.currency) = nominal_rates.currency
    left join navs on holdings.portfolio_id = navs.portfolio_id and holdings.as_of_date = navs.as_of_date
)

select
    converted.portfolio_id, converted.as_of_date, converted.load_id, converted.source_file, converted.source_row,
    converted.security_key,
    converted.market_value, converted.currency, converted.weight, converted.quantity, converted.nominal,
    converted.per_eur, converted.is_real_value, converted.value_eur, securities.look_through_portfolio_id,
    securities.is_exposure,
    case when securities.asset_class = 'derivative' then converted.exposure_eur end as exposure_eur,
    -- A derivative that counts by its exposure is that much of its underlying.
    case when securities.is_exposure then converted.exposure_eur else converted.value_eur end as position_eur,
    -- In today's shares. A quantity of zero, or of the other sign than the value, is no quantity.
    case
        when
            converted.is_real_value and not securities.is_exposure and converted.quantity != 0
            and converted.quantity * converted.value_eur >= 0
            then converted.quantity * coalesce(splits.new_shares_per_old, 1)
    end as adjusted_quantity,
    -- Nor is a nominal one if it would price the bond below 2% or above 500%.
    case
        when
            converted.is_real_value
            and coalesce(converted.stated_nominal_eur / nullif(converted.value_eur, 0) between 0.2 and 50, true)
            then converted.stated_nominal_eur
    end as nominal_eur
from converted
inner join {{ ref('int_securities_described') }} as securities on converted.security_key = securities.security_key
left join {{ ref('int_splits_dated') }} as splits
    on
        securities.security_id = splits.security_id
        and converted.as_of_date between splits.first_date and splits.last_date
