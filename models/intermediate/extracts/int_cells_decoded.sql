{{ config(materialized='view') }}

-- Each mapped cell in our unit or our words, with its date and quality. A word that means "unknown" gives no row.

with mapped_cells as (
    select
        cells.load_id, cells.source_row, cells.column_key, cells.source, cells.subject, cells.country,
        cells.as_of_date as extract_date,
        cells.text_value as cell_text,
        mapped.field, mapped.type, mapped.precedence, mapped.minimum, mapped.maximum, mapped.code_list,
        mapped.fixed_date, mapped.quality,
        mapped.shift + mapped.scale * cells.number_value as scaled_number,
        case when mapped.type in ('stock', 'flow') then coalesce(mapped.currency, cells.currency) end as currency,
        case
            when mapped.code_list = 'any_revenue' and cells.number_value > 0 then 'above 0'
            when mapped.code_list = 'any_revenue' and cells.number_value = 0 then '0'
            else lower(cells.text_value)
        end as word,
        paired.own_date_key, paired.named_date_key, paired.own_quality_key, paired.named_quality_key
    from {{ ref('stg_extracts__cells') }} as cells
    inner join {{ ref('int_columns_mapped') }} as mapped on cells.column_key = mapped.column_key
    inner join {{ ref('int_columns_paired') }} as paired
        on mapped.column_key = paired.column_key and mapped.field = paired.field
),

companions as (
    select * from {{ ref('int_companions_read') }}
)

select
    cells.load_id, cells.source_row, cells.column_key, cells.source, cells.subject, cells.country, cells.extract_date,
    cells.cell_text, cells.field, cells.type, cells.precedence, cells.minimum, cells.maximum, cells.currency,
    case
        when cells.type = 'text' then null
        when code_words.word is not null then try_cast(code_words.value as double)
        when cells.type != 'flag' then cells.scaled_number
    end as number_value,
    case
        when cells.type != 'text' then null
        when cells.code_list is not null then code_words.value
        else cells.cell_text
    end as text_value,
    coalesce(cells.fixed_date, own_date.date_value, named_date.date_value, cells.extract_date) as fact_date,
    coalesce(own_quality.quality, named_quality.quality, cells.quality) as quality,
    case when own_quality.is_quality_known then own_quality.pcaf_score else named_quality.pcaf_score end as pcaf_score,
    coalesce(own_quality.unknown_quality_word, named_quality.unknown_quality_word) as unknown_quality_word
from mapped_cells as cells
left join {{ ref('stg_catalogue__code_words') }} as code_words
    on cells.code_list = code_words.code_list and cells.word = code_words.word
left join companions as own_date
    on cells.own_date_key = own_date.column_key and cells.source_row = own_date.source_row
left join companions as named_date
    on cells.named_date_key = named_date.column_key and cells.source_row = named_date.source_row
left join companions as own_quality
    on cells.own_quality_key = own_quality.column_key and cells.source_row = own_quality.source_row
left join companions as named_quality
    on cells.named_quality_key = named_quality.column_key and cells.source_row = named_quality.source_row
where code_words.word is null or code_words.value is not null
