{#
    `sfdr build` lets the large models keep their rows, and recomputes only the dates that int_dates_stale lists. That is
    safe because it builds the whole project or nothing, and starts afresh unless it made the last build itself, from the
    same files. Plain dbt can run any selection of any edit, so there every model computes every date.
#}
{% macro keeps_dates() %}{{ return(env_var('SFDR_KEEPS_DATES', '') == 'true' and target.type == 'duckdb') }}{% endmacro %}

{% macro by_date() %}{{ return('incremental' if keeps_dates() else 'table') }}{% endmacro %}

{#
    The condition for the dates to compute, in one of the stages of int_dates_fingerprinted. They are written out so that
    scans can skip the others, and their range too, because DuckDB carries a range across a join but not a list.
#}
{% macro is_stale(column, stage='figures') -%}
    {%- set dates = ref('int_dates_stale') if keeps_dates() -%}
    {#- A unit test has no relation of its own for is_incremental to look up. -#}
    {%- if keeps_dates() and is_incremental() -%}
        {%- set query = "select day from " ~ dates ~ " where is_stale and stage = '" ~ stage ~ "' order by day" -%}
        {%- set days = run_query(query).rows -%}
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

{% macro delete_stale(column, stage='figures') -%}
    {%- if is_incremental() %}delete from {{ this }} where {{ is_stale(column, stage) }}{% endif -%}
{%- endmacro %}

{#
    After a relation: only a change of the named inputs, such as 'waivers', 'settings' or 'settings.strict', can change
    what is read from it here. Without names it is for the order of the build, or looks up the load of a row,
    which counts as part of that row.
#}
{% macro reads_only() %}/* reads only: {{ varargs | join(' ') }} */{% endmacro %}

{# One number for a group of rows, whatever their order. It changes when a row is added, removed or altered. #}
{% macro fingerprint(row_key) %}{{ key_of('sum(' ~ row_key ~ ')') }}{% endmacro %}

{# Before plain dbt writes anything, it withdraws the record by which `sfdr` would trust the tables. #}
{% macro forget_last_build() -%}
    {%- set is_writing = flags.WHICH not in ('test', 'compile', 'generate', 'freshness', 'show') -%}
    {%- if execute and is_writing and target.type == 'duckdb' and not keeps_dates() and not has_host_inputs() -%}
        {%- set builds = adapter.get_relation(target.database, 'raw', 'builds') -%}
        {%- if builds %}delete from {{ builds }}{% endif -%}
    {%- endif -%}
{%- endmacro %}
