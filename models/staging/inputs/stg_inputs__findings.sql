{{ config(enabled=has_host_inputs(), materialized='table', post_hook="{{ log_bad_rows() }}") }}

-- A row is told its first fault. The declarations' lists of words come from these:
-- depends_on: {{ ref('asset_classes') }}, {{ ref('pai_metrics') }}
-- depends_on: {{ ref('fields') }}, {{ ref('stg_catalogue__fields') }}

with findings as (
    select distinct
        load_id, source_file, source_row, row_name, 'bad_input_row' as check_name, 'error' as severity, problem
    from {{ ref('stg_inputs__cells') }}
    where problem is not null

    {% for table in host_tables() | rejectattr('is_wide') %}
        {% set present = host_columns(table) %}
        {% set columns = matched_columns(table, present) %}
        {% set required = columns | selectattr('required') | list %}
        {% set absent = required | rejectattr('header') | map(attribute='name') | list %}
        {% set unused = present | reject('in', columns | map(attribute='header') | list + ['source_row']) | list %}
        {% set rules = [{'when': 'problem is not null', 'message': 'problem'}]
            + ([] if absent else input_rules(table.kind, rules_between_rows(table.kind, 'source_row' in present))) %}

        union all
        select
            load_id, source_file, source_row,
            concat_ws(', '{% for column in required %}, cast({{ column.name }} as string){% endfor %}),
            case
                {% for rule in rules %}when breaks_{{ loop.index }} then '{{ rule.warning or 'bad_input_row' }}' {% endfor %}
            end,
            case
                {% for rule in rules %}when breaks_{{ loop.index }} then '{{ 'warning' if rule.warning else 'error' }}' {% endfor %}
            end,
            case {% for rule in rules %}when breaks_{{ loop.index }} then {{ rule.message }} {% endfor %}end
        from (
            select *{% for rule in rules %}, ({{ rule.when }}) as breaks_{{ loop.index }}{% endfor %}
            from {{ ref('stg_inputs__holdings') if table.kind == 'holdings' else '(' ~ typed_rows(table) ~ ')' }} as typed
        ) as judged
        where {% for rule in rules %}breaks_{{ loop.index }}{{ ' or ' if not loop.last }}{% endfor %}

        {% for check, severity, names, message in [
            ('missing_input_column', 'error', absent, 'As ' ~ table.kind ~ ' it needs: '),
            ('unused_input_column', 'info', unused, 'Not read: ')
        ] if names %}
            union all
            select
                {{ table.load_id }}, {{ text_literal(table.name) }}, null, null, '{{ check }}', '{{ severity }}',
                '{{ message }}{{ names | join(', ') }}.'
        {% endfor %}
    {% endfor %}
)

select
    load_id,
    source_file,
    source_row,
    check_name,
    severity,
    nullif(row_name, '') as subject,
    source_file || coalesce(', row ' || cast(source_row as string), '')
    || coalesce(' (' || nullif(row_name, '') || ')', '') || ': ' || problem as message
from findings
