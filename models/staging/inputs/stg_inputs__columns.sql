{{ config(enabled=has_host_inputs(), materialized='table') }}

-- As much of each column's mapping as it takes to read its cells, and to find a row's date, currency and country.

with headers as (
    select
        cast(null as int) as load_id, cast(null as string) as kind, cast(null as string) as source,
        cast(null as string) as column_name
    where false
    {% for table in host_tables(wide_inputs()) %}
        {% for name in host_columns(table) if name != 'source_row' %}
            union all
            select {{ table.load_id }}, '{{ table.kind }}', '{{ table.source }}', '{{ name }}'
        {% endfor %}
    {% endfor %}
),

coded as (
    select
        *,
        nullif(case
            when source = 'sustainalytics' then regexp_extract(column_name, '(^|[^0-9])([0-9]{12})($|[^0-9])', 2)
            when source = 'eet' then regexp_extract(column_name, '^[a-z]*_?([0-9]{5,6})($|_)', 1)
        end, '') as column_code,
        regexp_replace(column_name, '_fy([0-9]{2}|[0-9]{4})$', '') as undated_name
    from headers
),

fields as (
    select * from {{ ref('stg_catalogue__fields') }}
),

mappings as (
    select source, {{ column_key('column_name') }} as column_name, field, scale, code_list, precedence
    from (
        {{ overridden(
            'vendor_mappings', 'source, ' ~ column_key('column_name'),
            'source, column_name, field, scale, code_list, precedence'
        ) }}
    ) as vendor_mappings
    union all
    select 'plain', field, field, null, null, null from fields
),

mapped as (
    select
        coded.load_id, coded.kind, coded.source, coded.column_name, coded.column_code,
        -- These three stand in for what the options of `sfdr load` would give, whatever the vendor calls them.
        coalesce(
            max(case when fields.type = 'key' and fields.field != 'ignore' then fields.field end),
            case when coded.column_name in ('as_of_date', 'currency', 'country') then coded.column_name end
        ) as key_field,
        min(case when mappings.field is null then 99 else coalesce(mappings.precedence, 1) end) as precedence,
        max(case
            when fields.subject in ('company', 'real_estate') or mappings.field = 'nace_class' then 'issuer'
            when fields.subject != 'key' then fields.subject
        end) as field_subject,
        max(case when mappings.field = 'nace_class' then 'text' else nullif(fields.type, 'key') end) as type,
        max(case when mappings.field like 'nace_c%' then mappings.field end) as nace_field,
        max(coalesce(mappings.code_list, fields.code_list)) as code_list,
        bool_or(fields.unit = 'currency') as is_amount,
        coalesce(bool_or(abs(mappings.scale) = 0.01), false) as is_in_percent
    from coded
    left join mappings
        on
            coded.source = mappings.source
            and mappings.column_name in (coded.column_code, coded.column_name, coded.undated_name)
    left join fields on mappings.field = fields.field
    group by coded.load_id, coded.kind, coded.source, coded.column_name, coded.column_code
)

select
    *,
    case
        when kind in ('country_data', 'msci_governments', 'world_bank') then 'country'
        when kind in ('fund_data', 'msci_funds', 'eet') then 'fund'
        when kind in ('sustainalytics', 'other_vendors')
            then coalesce(max(field_subject) over (partition by load_id), 'issuer')
        else 'issuer'
    end as subject
from mapped
