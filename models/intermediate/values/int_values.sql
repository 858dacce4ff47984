{{ config(materialized='view') }}

-- Every value that figures may rest on: the chosen and the derived, less those without a rate and those that are
-- absurd.

with candidates as (
    select
        data_key, data_date, investee_key, field, number_value, text_value,
        cast(null as double) as divisor,
        currency, fact_date, quality, pcaf_score, load_id, source_row, is_late,
        false as is_fallback, false as is_partial, false as do_years_differ,
        field as input_fields,
        source = 'override' as is_corrected
    from {{ ref('int_values_chosen') }}
    where not lacks_rate and (number_value is not null or text_value is not null)
    union all
    select
        data_key, data_date, investee_key, field, number_value,
        null as text_value,
        divisor, currency, fact_date, quality, pcaf_score, load_id, source_row, is_late, is_fallback, is_partial,
        do_years_differ, input_fields, is_corrected
    from {{ ref('int_values_derived') }}
)

select candidates.*
from candidates
anti join {{ ref('int_values_doubted') }} as doubted
    on
        candidates.data_key = doubted.data_key and candidates.investee_key = doubted.investee_key
        and candidates.field = doubted.field
