-- Every mapped cell as a value of one of our fields. A cell that cannot be used says why in `problem`.

with checked as (
    select
        *,
        case
            when number_value is null and text_value is null then 'unknown_code_word'
            when number_value < minimum or number_value > maximum then 'value_out_of_range'
            when type in ('stock', 'flow') and currency is null then 'currency_missing'
            when
                field in ('nace_code', 'nace_section', 'nace_rev_2_1')
                and not {{ matches('upper(text_value)', '^([A-V]([^A-Z]|$)|(NACE *)?[0-9])') }} then 'unknown_code_word'
            -- 610 may be 06.10 that lost its zero in a spreadsheet, or 61.0.
            when field in ('nace_code', 'nace_rev_2_1') and {{ matches('text_value', '^[0-9]{3}$') }}
                then 'nace_code_ambiguous'
        end as problem
    from {{ ref('int_cells_decoded') }}
),

-- The Annex has one line for coal and lignite, which a source may give apart.
lignite as (
    select cells.load_id, cells.source_row, max(mapped.shift + mapped.scale * cells.number_value) as gwh
    from {{ ref('stg_extracts__cells') }} as cells
    inner join {{ ref('int_columns_mapped') }} as mapped on cells.column_key = mapped.column_key
    where mapped.field = 'lignite_energy_consumed_gwh' and mapped.fixed_date is null and cells.number_value > 0
    group by cells.load_id, cells.source_row
)

select
    checked.load_id, checked.source_row, checked.column_key, checked.source, checked.subject, checked.country,
    checked.extract_date,
    case
        when checked.field in ('nace_class', 'nace_rev_2_1') then 'nace_code'
        when checked.field = 'nace_section' and {{ matches('checked.text_value', '[0-9]') }} then 'nace_code'
        else checked.field
    end as field,
    checked.type, checked.precedence, checked.fact_date, checked.currency,
    checked.number_value
    + case when checked.field = 'coal_energy_consumed_gwh' then coalesce(lignite.gwh, 0) else 0 end as number_value,
    case
        when checked.field = 'nace_class' and {{ matches('checked.text_value', '^[0-9]{3}$') }}
            then '0' || checked.text_value
        when checked.field = 'nace_rev_2_1' and not {{ matches('checked.text_value', '[0-9]') }}
            then translate(upper(substr(checked.text_value, 1, 1)), 'KLMNOPQRSTUV', 'JKLMNOPQRSTU')
        when checked.field like 'nace%' then {{ nace_in_rev_2('checked.text_value') }}
        else checked.text_value
    end as text_value,
    checked.quality, checked.pcaf_score, checked.problem,
    case when checked.problem is not null then checked.cell_text end as problem_text,
    checked.unknown_quality_word
from checked
left join lignite on checked.load_id = lignite.load_id and checked.source_row = lignite.source_row
