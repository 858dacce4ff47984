{# Whether the inputs are a host project's tables, named in the var sfdr_inputs, rather than the raw schema. #}
{% macro has_host_inputs() %}
    {%- if var('sfdr_inputs', none) is none and model.package_name != project_name -%}
        {{ refuse_inputs('The var is not set. Name your tables in dbt_project.yml: vars: {sfdr_inputs: {holdings: my_holdings}}') }}
    {%- endif -%}
    {{ return(var('sfdr_inputs', none) is not none) }}
{% endmacro %}

{% macro refuse_inputs(cause) %}{{ exceptions.raise_compiler_error('sfdr_inputs: ' ~ cause) }}{% endmacro %}

{# The host's tables of some kinds, or of all, each as {load_id, kind, source, name, is_wide}. #}
{% macro host_tables(kinds=none) %}
    {%- set given, tables = var('sfdr_inputs', none), [] -%}
    {%- if given is none %}{{ return([]) }}{% endif -%}
    {%- if given is not mapping %}{{ refuse_inputs('It must map inputs to tables, as {holdings: my_holdings}.') }}{% endif -%}
    {%- set inputs = declarations().tables | rejectattr('config.meta.layout', 'eq', 'record') | map(attribute='name') | list -%}
    {%- for kind in given if execute and kind not in inputs -%}
        {{ refuse_inputs(kind ~ ' is not an input. The inputs are ' ~ inputs | sort | join(', ') ~ '.') }}
    {%- endfor -%}
    {%- if not given.get('holdings') %}{{ refuse_inputs('Name the model or seed that has your holdings.') }}{% endif -%}

    {%- for kind in inputs or given if given.get(kind) -%}
        {%- if (kind == 'other_vendors') != (given[kind] is mapping) -%}
            {{ refuse_inputs('other_vendors, and no other input, maps sources to tables, as {acme: my_acme}.') }}
        {%- endif -%}
        {%- set is_wide = kind in wide_inputs() -%}
        {%- for source, names in (given[kind] if given[kind] is mapping else {declared(kind).source: given[kind]}).items() -%}
            {%- if names is not string and (not is_wide or names is not sequence) -%}
                {{ refuse_inputs(kind ~ ' takes the name of one model or seed.') }}
            {%- endif -%}
            {%- for name in ([names] if names is string else names) -%}
                {%- do tables.append({
                    'load_id': tables | length + 1, 'kind': kind, 'source': header_key(source), 'name': name,
                    'is_wide': is_wide
                }) -%}
            {%- endfor -%}
        {%- endfor -%}
    {%- endfor -%}
    {{ return(tables if kinds is none else tables | selectattr('kind', 'in', kinds) | list) }}
{% endmacro %}

{# column_key(), for a name that is known before the query runs. #}
{% macro header_key(name) %}{{ return(modules.re.sub('[^a-z0-9]+', '_', name | string | lower).strip('_')) }}{% endmacro %}

{# `name` is the host's own model or seed, and `package.name` that of another package. #}
{% macro host_relation(table) %}
    {{ return(builtins.ref(*([project_name] + table.name.split('.'))[-2:])) }}
{% endmacro %}

{# {name: SQL for the cell as trimmed text} of each column. Text is what every type can be read from. #}
{% macro host_columns(table) %}
    {%- set relation, columns = host_relation(table), {} -%}
    {%- if execute and relation.is_cte -%}
        {{ refuse_inputs(table.name ~ ' is ephemeral, so its columns cannot be listed. Make it a view.') }}
    {%- endif -%}
    {%- for column in (adapter.get_columns_in_relation(relation) if execute else []) -%}
        {#- A name without Latin letters or digits is none of ours, and is reported by its place. -#}
        {%- set name = header_key(column.name) or 'column_' ~ loop.index -%}
        {%- set cell = 'given.' ~ adapter.quote(column.name) -%}
        {%- if name in columns -%}
            {{ refuse_inputs(table.name ~ ' has two columns that read as ' ~ name ~ '. Rename or drop "' ~ column.name ~ '".') }}
        {%- endif -%}
        {%- set text = "nullif(trim(cast(" ~ cell ~ " as string)), '')" -%}
        {#- An id or a year that is stored as 1001.0 is 1001. -#}
        {%- if modules.re.fullmatch('(double|float|real|decimal|numeric)[a-z0-9(), ]*', column.dtype | lower) -%}
            {%- set text = 'case when ' ~ cell ~ ' = floor(' ~ cell ~ ') and abs(' ~ cell ~ ') < 1e18 then cast(cast('
                ~ cell ~ ' as bigint) as string) else ' ~ text ~ ' end' -%}
        {%- endif -%}
        {%- do columns.update({name: text}) -%}
    {%- endfor -%}
    {{ return(columns) }}
{% endmacro %}

{#
    A host's table as `source_row` and the cells, under the keys of `cells`. A table has no order, so without a
    source_row of its own its rows are numbered in the order of their cells, which is the same in every build.
#}
{% macro numbered_rows(table, cells, own_number) -%}
    select
        {% if own_number -%}
            try_cast({{ own_number }} as int)
        {%- else -%}
            cast(row_number() over (order by {{ (cells.values() | select | list or ['1 + 0']) | join(' nulls last, ') }} nulls last) as int)
        {%- endif %} as source_row
        {%- for name, text in cells.items() %},
        {{ text or 'cast(null as string)' }} as {{ name }}
        {%- endfor %}
    from {{ host_relation(table) }} as given
{%- endmacro %}

{# What input_table() gives in a host. #}
{% macro host_input(table) -%}
    {%- set tables = host_tables([table]) -%}
    {%- set names = input_columns(table) | map(attribute='name') | join(', ') -%}
    {%- if table == 'loads' -%}
        ({% for each in host_tables() %}
            {%- set known = {
                'load_id': each.load_id, 'batch_id': 1, 'kind': text_literal(each.kind), 'layout': "'table'",
                'source': text_literal(each.source), 'source_file': text_literal(each.name), 'status': "'active'"
            } %}
            select {% for column in input_columns(table) -%}
                cast({{ known.get(column.name, 'null') }} as {{ column.sql_type }}) as {{ column.name }}{{ ', ' if not loop.last }}
            {%- endfor %}{{ ' union all' if not loop.last }}
        {%- endfor %})
    {%- elif table == 'load_findings' -%}
        {{ ref('stg_inputs__findings') }}
    {%- elif table == 'settings' -%}
        {#- Every figure reads the settings, so this puts the test of the host's rows before all of them. -#}
        {%- do ref('stg_inputs__findings') -%}
        {{ empty_input(table) }}
    {%- elif table == 'navs' -%}
        {#- A NAV may also stand on the lines of the holdings. That of the navs table wins. -#}
        {%- set known = {
            'load_id': 'load_id', 'source_file': 'source_file', 'source_row': 'min(source_row)',
            'portfolio_id': 'portfolio_id', 'as_of_date': 'as_of_date', 'nav': 'nav', 'currency': 'currency', 'part': 'part'
        } -%}
        (
            select {% for column in input_columns(table) -%}
                cast({{ known.get(column.name, 'null') }} as {{ column.sql_type }}) as {{ column.name }}{{ ', ' if not loop.last }}
            {%- endfor %}
            from {{ ref('stg_inputs__holdings') }}
            where nav is not null
            group by {{ known.values() | reject('eq', 'min(source_row)') | join(', ') }}
            {% if tables %}union all select {{ names }} from ({{ typed_rows(tables[0]) }}) as typed{% endif %}
        )
    {%- elif table == 'published_statements' and has_host_record(table) -%}
        (select * from {{ host_record(table) }} union all by name select * from {{ empty_input(table) }})
    {%- elif not tables -%}
        {{ empty_input(table) }}
    {%- elif tables[0].is_wide -%}
        (select {{ names }} from {{ ref('stg_inputs__cells') }} where kind = '{{ table }}')
    {%- elif table == 'holdings' -%}
        (select {{ names }} from {{ ref('stg_inputs__holdings') }})
    {%- else -%}
        (select {{ names }} from ({{ typed_rows(tables[0]) }}) as typed)
    {%- endif -%}
{%- endmacro %}
