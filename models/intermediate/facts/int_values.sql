{{ config(materialized='view') }}

select
    data_key, data_date, investee_key, field, number_value, text_value,
    cast(null as double) as divisor,
    fact_date, quality, pcaf_score, load_id, source_row, is_late,
    false as is_fallback, true as is_complete, false as do_years_differ,
    field as input_fields
from {{ ref('int_values_chosen') }}
where currency_without_rate is null
union all
select
    data_key, data_date, investee_key, field, number_value,
    null as text_value,
    divisor, fact_date, quality, pcaf_score, load_id, source_row, is_late, is_fallback, is_complete, do_years_differ,
    input_fields
from {{ ref('int_values_derived') }}
