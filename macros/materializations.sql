{#
    dbt builds each relation under another name, swaps it in and drops the old one, so that readers never see it half
    made. `sfdr build` works on a private copy that it keeps whole or not at all, so there one statement will do. Plain
    dbt, and any model with a config that `build_in_place` does not know, get dbt's own materializations.
#}
{% macro is_private_copy() %}{{ return(env_var('SFDR_PRIVATE_COPY', '') == 'true') }}{% endmacro %}

{% materialization view, adapter='duckdb' %}
    {{ return(sfdr_warehouse.build_in_place('view') or dbt.materialization_view_duckdb()) }}
{% endmaterialization %}

{% materialization table, adapter='duckdb', supported_languages=['sql', 'python'] %}
    {{ return(sfdr_warehouse.build_in_place('table') or dbt.materialization_table_duckdb()) }}
{% endmaterialization %}

{% macro build_in_place(type) %}
    {%- if not sfdr_warehouse.can_build_in_place(type) %}{{ return(none) }}{% endif -%}
    {%- set relation = this.incorporate(type=type) -%}
    {%- call statement('main', auto_begin=false) -%}
        {%- if type == 'view' %}
            {{ create_view_as(relation, compiled_code) | replace('create view', 'create or replace view', 1) }}
        {%- elif config.get('contract').enforced %}
            {{ get_assert_columns_equivalent(compiled_code) }}
            create or replace table {{ relation }} {{ get_table_columns_and_constraints() }};
            insert into {{ relation }} {{ get_column_names() }} ({{ get_select_subquery(compiled_code) }});
        {%- else %}
            create or replace table {{ relation }} as ({{ compiled_code }}
            );
        {%- endif -%}
        {%- if config.persist_relation_docs() and model.description %}
            {{ alter_relation_comment(relation, model.description) }}
        {%- endif -%}
        {%- for name, column in (model.columns.items() if config.persist_column_docs() else []) %}
            comment on column {{ relation }}.{{ adapter.quote(name) }} is {{ duckdb_escape_comment(column.description) }};
        {%- endfor -%}
    {%- endcall -%}
    {{ return({'relations': [relation]}) }}
{% endmacro %}

{% macro can_build_in_place(type) %}
    {%- if not sfdr_warehouse.is_private_copy() %}{{ return(false) }}{% endif -%}
    {%- set known = [
        'enabled', 'alias', 'schema', 'tags', 'meta', 'group', 'access', 'docs', 'materialized', 'contract', 'persist_docs',
        'on_schema_change', 'on_configuration_change', 'lookback'
    ] -%}
    {%- for name, value in model.config.items() if value and name not in known %}{{ return(false) }}{% endfor -%}
    {%- set existing = load_cached_relation(this) -%}
    {%- set has_contract = config.get('contract').enforced -%}
    {{ return(
        model.language == 'sql' and (existing is none or existing.type == type)
        and (has_contract or not config.persist_column_docs())
        and not (has_contract and (this | string in compiled_code or model.constraints))
    ) }}
{% endmacro %}

{# Before plain dbt writes anything, it withdraws the record by which `sfdr` would trust the tables. #}
{% macro forget_last_build() -%}
    {%- set is_writing = flags.WHICH not in ('test', 'compile', 'generate', 'freshness', 'show') -%}
    {%- if execute and is_writing and target.type == 'duckdb' and not is_private_copy() and not has_host_inputs() -%}
        {%- set builds = adapter.get_relation(target.database, 'raw', 'builds') -%}
        {%- if builds %}delete from {{ builds }}{% endif -%}
    {%- endif -%}
{%- endmacro %}
