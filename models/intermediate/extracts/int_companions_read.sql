-- The cells that date or qualify a figure. A quality is read with its source's own words, then with the common ones.

with paired as (
    select * from {{ ref('int_columns_paired') }}
),

companion_columns as (
    select own_date_key as column_key from paired
    union distinct
    select named_date_key as column_key from paired
    union distinct
    select own_quality_key as column_key from paired
    union distinct
    select named_quality_key as column_key from paired
),

code_words as (
    select * from {{ ref('stg_catalogue__code_words') }}
)

select
    cells.column_key,
    cells.source_row,
    cells.date_value,
    coalesce(own_words.word, common_words.word) is not null as is_quality_known,
    case when own_words.word is null then common_words.value else own_words.value end as quality,
    case when own_words.word is null then common_words.pcaf_score else own_words.pcaf_score end as pcaf_score,
    case
        -- MSCI's <column>_SOURCE names a document, so its words need not be qualities.
        when cells.source = 'msci' and {{ matches('cells.column_name', '_source$') }} then null
        when own_words.word is null and common_words.word is null then cells.text_value
    end as unknown_quality_word
from {{ ref('stg_extracts__cells') }} as cells
inner join companion_columns on cells.column_key = companion_columns.column_key
left join code_words as own_words
    on cells.source || '_quality' = own_words.code_list and lower(cells.text_value) = own_words.word
left join code_words as common_words
    on common_words.code_list = 'data_quality' and lower(cells.text_value) = common_words.word
