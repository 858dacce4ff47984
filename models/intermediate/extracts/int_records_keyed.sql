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
    inner join {{ ref('int_columns_mapped') }} as key_columns on cells.column_key = key_columns.column_key
    where cells.subject != 'country' and key_columns.field in {{ text_list(keys) }}
),

ranked as (
    select *, row_number() over (partition by load_id, source_row, field order by precedence, column_name) as place
    from key_cells
),

records as (
    select
        load_id,
        source_row,
        source,
        subject,
        {% for key in keys %}
            {{ of_field(key, 'case when place = 1 then text_value end') }} as {{ key }},
        {% endfor %}
        {{ of_field('isin', 'case when place = 2 then text_value end') }} as second_isin,
        max(country) as country,
        max(as_of_date) as as_of_date
    from ranked
    group by load_id, source_row, source, subject
)

select load_id, source_row, source, subject, {{ keys | join(', ') }}, country, as_of_date
from records
union all
-- A feed of securities has the security's ISIN beside the issuer's main one, and both lead to the issuer.
select
    load_id, source_row, source, subject, {{ keys | join(', ') | replace('isin', 'second_isin as isin') }},
    country, as_of_date
from records
where subject = 'issuer' and issuer_id is not null and second_isin != isin
