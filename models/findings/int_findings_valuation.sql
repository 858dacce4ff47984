{{ config(materialized='view') }}

-- Doubts about rates, quantities, stakes and the links between sources.

with rates as (
    select * from {{ ref('stg_rates__per_eur') }}
),

settings as (
    select * from {{ ref('stg_firm__settings') }}
),

published_rates as (
    select rates.currency, rates.rate_date, rates.rate_date + settings.fx_max_age_days as last_date, rates.per_eur
    from rates
    cross join settings
    where not rates.is_own
    union all
    select currency, joined_on, date '9999-12-31', per_eur from {{ ref('euro_fixed_rates') }}
),

compared_rates as (
    select own.*, published.per_eur as published_per_eur
    from rates as own
    inner join published_rates as published
        on own.currency = published.currency and own.rate_date between published.rate_date and published.last_date
    where own.is_own
    qualify row_number() over (partition by own.currency, own.rate_date order by published.rate_date desc) = 1
),

-- A rate reaches later years through the means of flows, so this concerns every year.
far_rates as (
    select *, count(*) over (partition by currency) as day_count
    from compared_rates
    where abs(per_eur / published_per_eur - 1) > 0.1 + 1e-9
    qualify row_number() over (partition by currency order by rate_date) = 1
),

splits as (
    select * from {{ ref('int_quantities_doubted') }}
    where doubt = 'split'
),

-- A split also spoils the statement of any other year whose prices lie on its far side.
split_years as (
    select *, year(as_of_date) as year from splits
    union distinct
    select splits.*, year(prices.data_date) as year
    from splits
    inner join {{ ref('int_prices_converted') }} as prices on splits.security_id = prices.security_id
    where
        splits.as_of_date > least(prices.price_date, make_date(year(prices.data_date), 3, 31))
        and splits.from_date < greatest(prices.price_date, prices.data_date)
),

held_issuers as (
    select netted.investee_key, max(netted.net_value_eur) as value_eur
    from {{ ref('int_positions_netted') }} as netted
    where netted.portfolio_id = 'ENTITY'
    group by netted.investee_key
),

findings as (
    select
        'rate_far_from_published' as check_name, 'warning' as severity, cast(null as string) as portfolio_id,
        cast(null as date) as as_of_date, cast(null as int) as year, currency as subject,
        cast(null as double) as value_eur, source_file, source_row,
        'On ' || cast(day_count as string) || ' days the own rate of ' || currency || ' is more than 10% from the ECB '
        || 'rate: ' || {{ number_text('per_eur') }} || ' against ' || {{ number_text('published_per_eur') }} || ' on '
        || cast(rate_date as string) || '. A rate is units of the currency per euro.' as message
    from far_rates
    union all
    select distinct
        'data_exchange_rate_missing', 'info', null, null, null, currency, null, null, null,
        'Some amounts in ' || currency || ' have no exchange rate, so another source or an older value serves where '
        || 'there is one. Load the rates.'
    from {{ ref('int_series_ranked') }}
    where per_eur is null
    union all
    select
        'split_suspected', 'warning', portfolio_id, case when year = year(as_of_date) then as_of_date end, year,
        security_id, value_eur, null, null,
        'The quantity of ' || security_id || ' is multiplied by ' || {{ number_text('quantity_growth') }} || ' between '
        || cast(from_date as string) || ' and ' || cast(as_of_date as string)
        || ', while its price moves the other way. If that is a split, add it to a splits file.'
    from split_years
    union all
    select distinct
        'building_stake_unclear', 'warning', buildings.portfolio_id, buildings.as_of_date, null, names.investee_id,
        buildings.value_eur, null, null,
        names.investee_id || ' is held for a value so far from that on the day of its valuation that a part is '
        || 'taken to have been traded. To be sure, give its asset_value for this date, or quantities.'
    from {{ ref('int_buildings_owned') }} as buildings
    inner join {{ ref('int_investees_named') }} as names on buildings.investee_key = names.investee_key
    where buildings.is_unclear
    union all
    select
        'issuer_matched_weakly', 'info', null, null, null, parties.party_id, held_issuers.value_eur, null, null,
        'The data of ' || parties.party_id || ' is joined to ' || parties.issuer_id || ' by its ' || parties.weak_route
        || ' alone. If they are two companies, give each its LEI.'
    from {{ ref('int_parties_resolved') }} as parties
    inner join held_issuers on {{ key_of("'issuer:' || parties.issuer_id") }} = held_issuers.investee_key
    where parties.weak_route in ('name', 'ticker')
)

select {{ finding(
    'check_name', 'severity', 'message', portfolio_id='portfolio_id', as_of_date='as_of_date', year='year',
    subject='subject', value_eur='value_eur', source_file='source_file', source_row='source_row'
) }}
from findings
