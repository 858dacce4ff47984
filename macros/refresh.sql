{#
    Large models keep their rows between builds and recompute only the dates whose inputs have changed.
    int_dates_stale lists those dates for each topic. On Spark every model is rebuilt whole.
#}

{% macro by_date() %}{{ return('incremental' if target.type == 'duckdb' else 'table') }}{% endmacro %}

{#
    The condition for the dates to compute. They are written out so that scans can skip the others, and their range too,
    because DuckDB carries a range across a join but not a list.
#}
{% macro is_stale(column, topic='figures') -%}
    {%- set stale = ref('int_dates_stale') -%}
    {%- if is_incremental() -%}
        {%- set days = run_query("select day from " ~ stale ~ " where topic = '" ~ topic ~ "' order by day").rows -%}
        {%- if days -%}
            {{ column }} between date '{{ days[0][0] }}' and date '{{ days[-1][0] }}'
            and {{ column }} in ({% for row in days %}date '{{ row[0] }}'{{ ', ' if not loop.last }}{% endfor %})
        {%- else -%}
            false
        {%- endif -%}
    {%- else -%}
        true
    {%- endif -%}
{%- endmacro %}

{% macro delete_stale(column, topic='figures') -%}
    {%- if is_incremental() %}delete from {{ this }} where {{ is_stale(column, topic) }}{% endif -%}
{%- endmacro %}

{# int_dates_built as the last build left it, or none. It comes last in the graph, so ref() would make a cycle. #}
{% macro dates_built() %}
    {{ return(adapter.get_relation(this.database, this.schema, 'int_dates_built') if execute else none) }}
{% endmacro %}

{# Stale dates count as unbuilt from here on, so a build that stops halfway is made good by the next. #}
{% macro forget_stale_dates() -%}
    {%- if by_date() == 'incremental' and dates_built() -%}
        update {{ dates_built() }} set fingerprint = null where (topic, day) in (select (topic, day) from {{ this }})
    {%- endif -%}
{%- endmacro %}

{# Changes whenever a model or a seed is edited. #}
{% macro project_checksum() -%}
    {%- set nodes = graph.nodes.values() | selectattr('resource_type', 'in', ['model', 'seed']) if execute else [] -%}
    '{{ local_md5(nodes | map(attribute='checksum.checksum') | sort | join) }}'
{%- endmacro %}
