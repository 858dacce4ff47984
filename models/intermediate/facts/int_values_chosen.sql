{{ config(materialized=by_date(), pre_hook="{{ delete_stale('data_date') }}") }}

-- For each date and field, the newest unexpired value of the first source that has one, with money in EUR.
-- The statement fills a gap with the earliest value of the months after its year.

with contexts as (
    select distinct data_key, data_date, rate_date, oldest_fact_date, newest_fact_date
    from {{ ref('int_snapshots') }}
    where {{ is_stale('data_date') }}
),

ranking as (
    select coalesce(bool_or(is_ranked), false) as is_ranked from {{ ref('stg_firm__pai_limits') }}
),

needed as (
    select
        {{ key_of('needed.data_key', 'needed.investee_key') }} as need_key,
        bool_or(needed.is_held or ranking.is_ranked) as needs_all_fields
    from {{ ref('int_investees_needed') }} as needed
    cross join ranking
    where {{ is_stale('needed.data_date') }}
    group by needed.data_key, needed.investee_key
),

series as (
    select source, field, fact_date, currency, bool_or(type = 'flow') as is_flow
    from {{ ref('int_facts') }}
    group by source, field, fact_date, currency
),

flows as (
    select distinct currency, fact_date from series
    where is_flow
),

flow_rates as (
    select flows.currency, flows.fact_date, {{ exact_mean('rates.per_eur') }} as per_eur
    from flows
    inner join {{ ref('stg_rates__per_eur') }} as rates
        on
            flows.currency = rates.currency and flows.fact_date >= rates.rate_date
            and {{ add_months('flows.fact_date', -12) }} < rates.rate_date
    group by flows.currency, flows.fact_date
),

-- Everything but the investee is settled here, on few rows.
preferences as (
    select
        contexts.data_key,
        contexts.data_date,
        {{ key_of('series.source', 'series.field', 'series.fact_date', 'series.currency') }} as series_key,
        series.field in ('sector', 'esg_risk_score', 'income_group', 'country_risk_score') as is_for_ranking,
        series.fact_date > contexts.data_date as is_late,
        case
            when coalesce(series.currency, 'EUR') = 'EUR' then 1
            when series.is_flow then flow_rates.per_eur
            else stock_rates.per_eur
        end as per_eur,
        row_number() over (
            partition by contexts.data_key
            order by
                series.fact_date > contexts.data_date,
                {{ source_rank('series.source', 'by_field.value', 'settings.source_priority') }},
                series.source,
                abs({{ days_between('series.fact_date', 'contexts.data_date') }})
        ) as preference
    from contexts
    inner join series on series.fact_date between contexts.oldest_fact_date and contexts.newest_fact_date
    cross join {{ ref('stg_firm__settings') }} as settings
    left join {{ ref('stg_firm__setting_values') }} as by_field
        on
            'source_priority_by_field.' || replace(replace(series.field, '_year_before', ''), 'group_', '')
            = by_field.name
    left join flow_rates on series.currency = flow_rates.currency and series.fact_date = flow_rates.fact_date
    left join {{ ref('int_rates_dated') }} as stock_rates
        on series.currency = stock_rates.currency and contexts.rate_date = stock_rates.day
),

keyed as (
    select *, {{ key_of('source', 'field', 'fact_date', 'currency') }} as series_key
    from {{ ref('int_facts') }}
),

-- Investees that have a field from the same sources and dates share a pattern, and the choice is made once for each.
facts as (
    select *, bit_xor(series_key) over (partition by investee_key, field) as pattern_key
    from keyed
),

patterns as (
    select distinct pattern_key, series_key from facts
),

winners as (
    select patterns.pattern_key, preferences.*
    from patterns
    inner join preferences on patterns.series_key = preferences.series_key
    qualify
        row_number() over (partition by preferences.data_key, patterns.pattern_key order by preferences.preference) = 1
)

select
    winners.data_key, winners.data_date, facts.investee_key, facts.field,
    facts.number_value / winners.per_eur as number_value,
    facts.text_value,
    case when winners.per_eur is null then facts.currency end as currency_without_rate,
    facts.fact_date, facts.source, facts.quality, facts.pcaf_score, facts.load_id, facts.source_row, winners.is_late
from facts
inner join winners on facts.pattern_key = winners.pattern_key and facts.series_key = winners.series_key
-- One key of both sides keeps this join last; on the investee alone it would first multiply facts by dates.
inner join needed on {{ key_of('winners.data_key', 'facts.investee_key') }} = needed.need_key
where needed.needs_all_fields or winners.is_for_ranking
