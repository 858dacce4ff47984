{{ config(materialized='table') }}

-- Every mapped cell as a value of one of our fields, in our unit. A cell that cannot be used says why in `problem`.

with cells as (
    select * from {{ ref('stg_extracts__cells') }}
),

mapped as (
    select * from {{ ref('stg_extracts__columns') }}
),

code_words as (
    select code_list, lower(trim(word)) as word, max(value) as value, max(pcaf_score) as pcaf_score
    from ({{ overridden('code_words', 'code_list, lower(trim(word))', 'code_list, word, value, pcaf_score') }}) as words
    group by code_list, lower(trim(word))
),

-- The columns that date or qualify another: its own <column>_year or <column>_source, or the one its mapping names.
companions as (
    select
        mapped.column_key,
        mapped.field,
        max(case when other.column_name = mapped.column_name || '_year' then other.column_key end) as own_date_key,
        max(case when mapped.date_column in (other.column_name, other.column_code) then other.column_key end)
            as named_date_key,
        max(case when other.column_name = mapped.column_name || '_source' then other.column_key end) as own_quality_key,
        max(case when mapped.quality_column in (other.column_name, other.column_code) then other.column_key end)
            as named_quality_key
    from mapped
    inner join mapped as other on mapped.load_id = other.load_id
    where mapped.type != 'key'
    group by mapped.column_key, mapped.field
),

companion_keys as (
    {% for kind in ['date', 'quality'] %}
        select '{{ kind }}' as kind, own_{{ kind }}_key as column_key from companions
        union distinct
        select '{{ kind }}' as kind, named_{{ kind }}_key as column_key from companions
        {{ 'union distinct' if not loop.last }}
    {% endfor %}
),

dates as (
    select cells.column_key, cells.source_row, cells.date_value
    from cells
    inner join companion_keys on cells.column_key = companion_keys.column_key
    where companion_keys.kind = 'date' and cells.date_value is not null
),

qualities as (
    select
        cells.column_key,
        cells.source_row,
        cells.text_value,
        coalesce(own_words.word, common_words.word) is not null as is_known,
        case when own_words.word is null then common_words.value else own_words.value end as quality,
        case when own_words.word is null then common_words.pcaf_score else own_words.pcaf_score end as pcaf_score
    from cells
    inner join companion_keys on cells.column_key = companion_keys.column_key
    left join code_words as own_words
        on cells.source || '_quality' = own_words.code_list and lower(cells.text_value) = own_words.word
    left join code_words as common_words
        on common_words.code_list = 'data_quality' and lower(cells.text_value) = common_words.word
    where companion_keys.kind = 'quality'
),

decoded as (
    select
        cells.load_id,
        cells.source_row,
        cells.column_key,
        cells.source,
        cells.subject,
        cells.country,
        cells.as_of_date as extract_date,
        cells.text_value as cell_text,
        mapped.field,
        mapped.type,
        mapped.precedence,
        mapped.minimum,
        mapped.maximum,
        code_words.word is not null and code_words.value is null as is_declared_unknown,
        coalesce(mapped.fixed_date, own_dates.date_value, named_dates.date_value, cells.as_of_date) as fact_date,
        case when mapped.type in ('stock', 'flow') then coalesce(mapped.currency, cells.currency) end as currency,
        case
            when mapped.type = 'text' then null
            when code_words.word is not null then try_cast(code_words.value as double)
            when mapped.type != 'flag' then mapped.shift + mapped.scale * cells.number_value
        end as number_value,
        case
            when mapped.type != 'text' then null
            when mapped.code_list is not null then code_words.value
            else cells.text_value
        end as text_value,
        coalesce(own_qualities.quality, named_qualities.quality, mapped.quality) as quality,
        case when own_qualities.is_known then own_qualities.pcaf_score else named_qualities.pcaf_score end
            as pcaf_score,
        case
            when not own_qualities.is_known then own_qualities.text_value
            when not named_qualities.is_known then named_qualities.text_value
        end as unknown_quality_word
    from cells
    inner join mapped on cells.column_key = mapped.column_key
    inner join companions on mapped.column_key = companions.column_key and mapped.field = companions.field
    left join code_words on mapped.code_list = code_words.code_list and lower(cells.text_value) = code_words.word
    left join dates as own_dates
        on companions.own_date_key = own_dates.column_key and cells.source_row = own_dates.source_row
    left join dates as named_dates
        on companions.named_date_key = named_dates.column_key and cells.source_row = named_dates.source_row
    left join qualities as own_qualities
        on companions.own_quality_key = own_qualities.column_key and cells.source_row = own_qualities.source_row
    left join qualities as named_qualities
        on companions.named_quality_key = named_qualities.column_key and cells.source_row = named_qualities.source_row
),

judged as (
    select
        *,
        case
            when number_value is null and text_value is null then 'unknown_code_word'
            when number_value < minimum or number_value > maximum then 'value_out_of_range'
            when type in ('stock', 'flow') and currency is null then 'currency_missing'
            when
                field in ('nace_code', 'nace_section')
                and not {{ matches('upper(text_value)', '^([A-V]([^A-Z]|$)|(NACE *)?[0-9])') }} then 'unknown_code_word'
            -- 610 may be 06.10 that lost its zero in a spreadsheet, or 61.0.
            when field = 'nace_code' and {{ matches('text_value', '^[0-9]{3}$') }} then 'nace_code_ambiguous'
        end as problem
    from decoded
    where not is_declared_unknown
)

select
    load_id, source_row, column_key, source, subject, country, extract_date,
    case
        when field = 'nace_class' or (field = 'nace_section' and {{ matches('text_value', '[0-9]') }}) then 'nace_code'
        else field
    end as field,
    type, precedence, fact_date, currency, number_value,
    case
        when field = 'nace_class' and {{ matches('text_value', '^[0-9]{3}$') }} then '0' || text_value
        else text_value
    end as text_value,
    quality, pcaf_score, problem,
    case when problem is not null then cell_text end as problem_text,
    unknown_quality_word
from judged
