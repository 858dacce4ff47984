{{ config(enabled=has_host_inputs(), materialized='table', post_hook="{{ log_bad_rows() }}") }}

{% set tables = host_tables() | rejectattr('is_wide') | list %}

with
{% for table in tables %}
    {{ table.kind }}_rows as (
        select
            *,
            concat_ws(', '
                {%- for column in input_columns(table.kind) | selectattr('is_required') | list -%}
                    , cast({{ column.name }} as string)
                {%- endfor -%}
            ) as row_name
        from {{ ref('stg_inputs__holdings') if table.kind == 'holdings' else '(' ~ typed_rows(table) ~ ')' }} as typed
    ),
{% endfor %}

findings as (
    select distinct load_id, source_file, source_row, row_name, 'bad_input_row' as check_name, problem
    from {{ ref('stg_inputs__cells') }}
    where problem is not null

    {% for table in tables %}
        {% set present = host_columns(table) %}
        {% set columns = matched_columns(table, present) %}
        {% set key = input_key(table.kind) %}
        {% set row_key = key_of(*columns | map(attribute='name')) %}
        {% set rules = input_rules(table.kind) + [(
            'source_row is null or count(*) over (partition by source_row) > 1', 'source_row is empty or repeated.'
        )] * ('source_row' in present) + [(
            'min(' ~ row_key ~ ') over (partition by ' ~ key ~ ')'
            ~ ' != max(' ~ row_key ~ ') over (partition by ' ~ key ~ ')',
            'Another row with the same ' ~ key ~ ' contradicts it.'
        )] * (key is not none) %}
        {% set absent = columns | selectattr('is_required') | rejectattr('header') | map(attribute='name') | list %}
        {% set used = columns | map(attribute='header') | select | list + ['source_row'] %}
        {% set unused = present | reject('in', used) | list %}

        union all
        select load_id, source_file, source_row, row_name, 'bad_input_row', problem
        from {{ table.kind }}_rows
        where problem is not null
        {% for rule in rules if not absent %}
            union all
            select
                load_id, source_file, source_row, row_name, '{{ rule[2] | default('bad_input_row') }}', '{{ rule[1] }}'
            from (select *, {{ rule[0] }} as is_broken from {{ table.kind }}_rows) as judged
            where is_broken and problem is null
        {% endfor %}
        {% for check, names, message in [
            ('missing_input_column', absent, 'As ' ~ table.kind ~ ' it needs: '),
            ('unused_input_column', unused, 'Not read: ')
        ] if names %}
            union all
            select
                {{ table.load_id }}, {{ text_literal(table.name) }}, null, null, '{{ check }}',
                '{{ message }}{{ names | join(', ') }}.'
        {% endfor %}
    {% endfor %}
)

select
    load_id,
    source_file,
    source_row,
    check_name,
    case check_name when 'unused_input_column' then 'info' when 'weights_do_not_sum' then 'warning' else 'error' end
        as severity,
    nullif(row_name, '') as subject,
    source_file || coalesce(', row ' || cast(source_row as string), '')
    || coalesce(' (' || nullif(row_name, '') || ')', '') || ': ' || problem as message
from findings
