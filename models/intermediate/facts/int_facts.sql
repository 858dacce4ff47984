{{ config(materialized='view') }}

-- The vendor-neutral facts: one per investee, source, field and date.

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
