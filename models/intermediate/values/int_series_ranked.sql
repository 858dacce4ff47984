-- A series is one source's values of one field, for one date and in one currency. For each date of data, this lists the
-- series that may serve, in the order in which they are asked, each with its exchange rate.

with dates as (
    select distinct
        data_key, data_date, rate_date, oldest_fact_date, newest_fact_date,
        basis = 'snapshot' and data_date = max(data_date) over (partition by basis) as is_newest
    from {{ ref('int_snapshots') }}
),

-- Estimates need some fields of every issuer, held or not. While they are off, only the back-test's date has them.
data_dates as (
    select data_key, data_date, rate_date, oldest_fact_date, newest_fact_date, false as is_for_peers from dates
    union all
    select
        {{ peers_key('dates.data_key') }} as data_key,
        dates.data_date, dates.rate_date, dates.oldest_fact_date, dates.newest_fact_date,
        true as is_for_peers
    from dates
    cross join {{ ref('stg_firm__settings') }} as settings
    where settings.estimate_gaps or dates.is_newest
),

series as (
    select
        series_key, source, field, fact_date, currency, max(type) as type,
        -- An override has dates of its own.
        source = 'override' or (source = 'holdings' and field = 'sector') as is_timeless
    from {{ ref('int_facts') }}
    group by series_key, source, field, fact_date, currency
),

rates as (
    select * from {{ ref('int_rates_in_force') }}
),

flow_dates as (
    select distinct fact_date from series
    where type = 'flow'
),

-- A flow, such as revenue, converts at the mean of the rates of the year up to its date.
years as (
    select
        flow_dates.fact_date,
        rates.currency,
        {{ exact_mean('rates.per_eur') }} as per_eur,
        bool_or(rates.is_fixed) as is_fixed,
        {{ days_between('min(rates.rate_date)', 'max(rates.rate_date)') }} as days_spanned
    from flow_dates
    inner join rates
        on
            (flow_dates.fact_date >= rates.rate_date)
            and (rates.is_fixed or {{ add_months('flow_dates.fact_date', -12) }} < rates.rate_date)
    group by flow_dates.fact_date, rates.currency
),

means as (
    select
        *,
        not is_fixed
        and 2 * days_spanned < max(case when not is_fixed then days_spanned end) over (partition by fact_date)
            as is_thin
    from years
),

converted as (
    select
        data_dates.data_key,
        data_dates.data_date,
        data_dates.is_for_peers,
        series.*,
        series.fact_date > data_dates.data_date as is_late,
        case
            when series.currency is null then 1
            when series.type = 'flow' then means.per_eur
            when series.type = 'per_stock' then 1 / stock_rates.per_eur
            else stock_rates.per_eur
        end as per_eur,
        coalesce(series.type = 'flow' and means.is_thin, false) as has_thin_rate,
        {{ source_rank('series.source', 'by_field.value', 'settings.source_priority') }} as source_rank
    from data_dates
    inner join series
        on
            data_dates.newest_fact_date >= case when series.is_timeless then date '1900-01-01' else series.fact_date end
            -- A target stands until a list withdraws it.
            and data_dates.oldest_fact_date
            <= case when series.is_timeless or series.source = 'sbti' then date '9999-12-31' else series.fact_date end
    cross join {{ ref('stg_firm__settings') }} as settings
    left join {{ setting_rows(['source_priority_by_field']) }} as by_field
        on
            'source_priority_by_field.' || {{ replace_all('series.field', '^group_|_year_before$|_per_nav$', '') }}
            = by_field.name
    left join means on series.currency = means.currency and series.fact_date = means.fact_date
    left join {{ ref('int_rates_dated') }} as stock_rates
        on series.currency = stock_rates.currency and data_dates.rate_date = stock_rates.day
    where
        case
            when data_dates.is_for_peers then series.field in {{ text_list(estimated_fields() + peer_fields()) }}
            -- A score of later in the year is no score of a year before.
            when series.field like '%year_before' then series.fact_date <= data_dates.data_date
            when {{ is_taxonomy_kpi('series.field') }} and not series.is_timeless
                then series.fact_date >= {{ add_months('data_dates.data_date', '-settings.taxonomy_max_age_months') }}
            else series.field != 'nace_digits'
        end
)

select
    *,
    {{ key_of('data_key', 'field') }} as field_key,
    row_number() over (
        partition by data_key, field
        order by
            per_eur is null, is_timeless, is_late, source_rank, source,
            abs({{ days_between('fact_date', 'data_date') }}), currency
    ) as preference
from converted
