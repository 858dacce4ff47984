{{ config(materialized='table') }}

-- Who each row of an issuer or fund extract is about.

{% set keys = [
    'issuer_id', 'security_id', 'isin', 'lei', 'cusip', 'ticker', 'name', 'parent_issuer_id',
    'ultimate_parent_issuer_id'
] %}

with key_cells as (
    select
        cells.load_id, cells.source_row, cells.source, cells.subject, cells.as_of_date, cells.country,
        key_columns.field, key_columns.precedence, cells.column_name, cells.text_value
    from {{ ref('stg_extracts__cells') }} as cells
    inner join {{ ref('stg_extracts__columns') }} as key_columns on cells.column_key = key_columns.column_key
    where cells.subject != 'country' and key_columns.field in {{ text_list(keys) }}
),

preferred as (
    select *
    from key_cells
    qualify row_number() over (partition by load_id, source_row, field order by precedence, column_name) = 1
)

select
    load_id,
    source_row,
    source,
    subject,
    {% for key in keys %}
        {{ of_field(key, 'text_value') }} as {{ key }},
    {% endfor %}
    max(country) as country,
    max(as_of_date) as as_of_date
from preferred
group by load_id, source_row, source, subject
