{{ config(materialized='ephemeral', enabled=keeps_dates()) }}

-- Everything that the figures of a holding date are computed from, as hashes: one branch for each kind of input.

with snapshots as (
    select * from {{ ref('int_snapshots') }}
),

data_dates as (
    select distinct as_of_date, basis, data_key, rate_date, oldest_fact_date, newest_fact_date from snapshots
),

paths as (
    select * from {{ ref('int_paths_walked') }}
),

facts as (
    select * from {{ ref('int_facts') }}
),

facts_by_series as (
    select series_key, {{ fingerprint(key_of_row('facts')) }} as input_hash
    from facts
    group by series_key
),

series as (
    select * from {{ ref('int_series_ranked') }}
),

prices as (
    select * from {{ ref('int_prices_dated') }}
),

price_days as (
    select distinct evic_date, price_date from prices
),

parents as (
    select parents.*, names.country
    from {{ ref('int_issuers_inheriting') }} as parents
    left join {{ ref('int_investees_named') }} as names on parents.parent_key = names.investee_key
),

stakes as (
    select * from {{ ref('int_buildings_owned') }}
),

rates as (
    select * from {{ ref('int_rates_dated') }}
)

select as_of_date, {{ key_of_row('snapshots') }} as input_hash from snapshots
union all
-- A path carries the fingerprint of the lines that it leads to.
select as_of_date, {{ key_of_row('paths') }} from paths
union all
select paths.as_of_date, {{ key_of_row('stakes') }}
from paths
inner join stakes on paths.holder_id = stakes.portfolio_id and paths.holder_date = stakes.as_of_date
union all
select data_dates.as_of_date, {{ key_of(key_of_row('series'), 'facts_by_series.input_hash') }}
from data_dates
inner join series on data_dates.data_key = series.data_key
inner join facts_by_series on series.series_key = facts_by_series.series_key
union all
select data_dates.as_of_date, {{ key_of_row('parents') }}
from data_dates
inner join parents on data_dates.data_key = parents.data_key
union all
select data_dates.as_of_date, {{ key_of_row('rates') }}
from data_dates
inner join rates on data_dates.rate_date = rates.day
union all
select data_dates.as_of_date, {{ key_of_row('prices') }}
from data_dates
inner join prices on prices.evic_date between data_dates.oldest_fact_date and data_dates.newest_fact_date
where data_dates.basis = 'statement'
union all
-- The rates through which those prices pass.
select data_dates.as_of_date, {{ key_of_row('rates') }}
from data_dates
inner join price_days as days
    on days.evic_date between data_dates.oldest_fact_date and data_dates.newest_fact_date
inner join rates on rates.day in (days.evic_date, days.price_date)
where data_dates.basis = 'statement'
