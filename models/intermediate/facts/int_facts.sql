{{ config(materialized='view') }}

-- The vendor-neutral facts: one per investee, source, field and date.

with facts as (
    select
        delivered.investee_key, delivered.source, delivered.field, delivered.fact_date, delivered.type,
        delivered.number_value, delivered.text_value, delivered.currency, delivered.quality, delivered.pcaf_score,
        delivered.load_id, delivered.source_row,
        {{ key_of('delivered.source', 'delivered.field', 'delivered.fact_date', 'delivered.currency') }} as series_key
    from {{ ref('int_facts_delivered') }} as delivered
    anti join {{ ref('int_facts_completed') }} as completed
        on
            delivered.investee_key = completed.investee_key and delivered.source = completed.source
            and delivered.field = completed.field and delivered.fact_date = completed.fact_date
    where not delivered.is_conflicting
    union all
    select
        investee_key, source, field, fact_date, type, number_value, text_value, currency, quality,
        null as pcaf_score,
        load_id, source_row,
        {{ key_of('source', 'field', 'fact_date', 'currency') }} as series_key
    from {{ ref('int_facts_completed') }}
    where number_value is not null or text_value is not null or source = 'override'
    union all
    select
        investee_key, source, field, fact_date, type, number_value, text_value, currency, quality,
        null as pcaf_score,
        load_id, source_row,
        {{ key_of('source', 'field', 'fact_date', 'currency') }} as series_key
    from {{ ref('int_overrides_matched') }}
    where investee_id is not null
),

-- Sectors that differ only in case are one, and a spelling in mixed case stands for them.
sectors as (
    select
        lower(text_value) as code,
        min_by(
            text_value,
            case when text_value in (lower(text_value), upper(text_value)) then '2' else '1' end || text_value
        ) as sector
    from (
        select field, text_value from {{ ref('int_facts_delivered') }}
        union all
        select field, text_value from {{ ref('int_facts_completed') }}
        union all
        select field, text_value from {{ ref('int_overrides_matched') }}
    ) as written
    where field = 'sector'
    group by lower(text_value)
)

select
    facts.investee_key, facts.source, facts.field, facts.fact_date, facts.type, facts.number_value,
    coalesce(sectors.sector, facts.text_value) as text_value,
    facts.currency, facts.quality, facts.pcaf_score, facts.load_id, facts.source_row, facts.series_key
from facts
left join sectors
    on case when facts.field = 'sector' then lower(facts.text_value) end = sectors.code
