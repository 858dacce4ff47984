{#
    An input table in its declared shape, for a `from` clause. Every model reads its
    inputs through this macro. In a host project it is the host's table. A table or a column that is absent is empty.
#}
{% macro input_table(table) -%}
    {%- if has_host_inputs() %}{{ return(host_input(table)) }}{% endif -%}
    {%- set relation = source('raw', table) -%}
    {%- if not execute or model.resource_type == 'unit_test' or table == 'loads' %}{{ return(relation) }}{% endif -%}
    {%- set present = adapter.get_columns_in_relation(relation) | map(attribute='name') | list -%}
    {%- set absent = input_columns(table) | rejectattr('name', 'in', present) | list -%}
    {%- if not present -%}
        {{ empty_input(table) }}
    {%- elif absent -%}
        (select *, {{ null_columns(absent) }} from {{ relation }})
    {%- else -%}
        {{ relation }}
    {%- endif -%}
{%- endmacro %}

{# One message in place of an error from every model. #}
{% macro require_a_load() %}
    {%- if execute %}{% do host_tables() %}{% endif -%}
    {%- if execute and not has_host_inputs() and not adapter.get_columns_in_relation(api.Relation.create(schema='raw', identifier='loads')) -%}
        {{ exceptions.raise_compiler_error(
            'Nothing is loaded yet. Run `sfdr load FOLDER` on your holdings and issuer data, or `sfdr demo` for made-up '
            ~ 'ones, and build again. SFDR_WAREHOUSE names a file other than warehouse.duckdb. To read tables of your own '
            ~ 'dbt project, see docs/package.md.'
        ) }}
    {%- endif -%}
{% endmacro %}

{% macro empty_input(table) %}(select {{ null_columns(input_columns(table)) }} where false){% endmacro %}

{% macro null_columns(columns) -%}
    {% for column in columns %}cast(null as {{ column.sql_type }}) as {{ column.name }}{{ ', ' if not loop.last }}{% endfor %}
{%- endmacro %}

{# The rows of an input table whose load has been neither replaced nor taken back. #}
{% macro active(table) -%}
    select * from {{ input_table(table) }}
    where load_id in (
        select loads.load_id from {{ input_table('loads') }} as loads where loads.status = 'active'
    )
{%- endmacro %}

{#
    Of those, one row for each declared key, with portfolios spelt as the holdings have them: the last one loaded, or
    where the input `merges`, the last value of each column. Without a key, all rows. Keys that are given here serve
    a unit test, which sees no declarations, and leave the rows as they are.
#}
{% macro newest(table, keys=none) -%}
    {%- if not keys and declared(table).merges %}{{ return(merged(table, respelled(table))) }}{% endif -%}
    {{ active(table) if keys else respelled(table) }}
    {%- set keys = keys or key_cells(table) | join(', ') -%}
    {%- if keys %}
    qualify row_number() over (partition by {{ keys }} order by load_id desc, source_row desc) = 1
    {%- endif %}
{%- endmacro %}

{# A seed with the firm's rows of the same name. For each key, the firm's newest file replaces the seed's rows. #}
{% macro overridden(table, keys, columns) -%}
    select distinct {{ columns }}
    from (
        select {{ columns }}, 0 as load_id from {{ ref(table) }}
        union all
        select {{ columns }}, load_id from ({{ active(table) }}) as own
    ) as candidates
    qualify rank() over (partition by {{ keys }} order by load_id desc) = 1
{%- endmacro %}

{# The rows (name, value) that a dbt var gives, flattened as in raw.settings. #}
{% macro var_rows(name, value) -%}
    {%- if value is mapping -%}
        {%- for key, item in value.items() %}{{ var_rows(name ~ '.' ~ key, item) }}{% endfor -%}
    {%- elif value is not none -%}
        {%- set text = value | join(',') if value is iterable and value is not string else value | string %}
    union all
    select {{ text_literal(name) }}, {{ text_literal(text | lower if value is boolean else text) }}, 'var', 1
    {%- endif -%}
{%- endmacro %}
