{# What a host keeps between runs: its publications, and whether its last build was whole. No model makes these tables, so --full-refresh leaves them. #}

{% macro host_record_tables() %}
    {{ return([
        'builds', 'publications', 'published_statements', 'published_changes', 'published_sources', 'published_providers',
        'published_engagements', 'published_corrections',
    ]) }}
{% endmacro %}

{# In a schema of their own beside the marts', or with the marts where those share a schema. #}
{% macro host_record(table) %}
    {%- set mart = graph.nodes['model.sfdr_warehouse.pai_statement'] -%}
    {{ return(api.Relation.create(mart.database, mart.schema | replace('sfdr_marts', 'sfdr_record'), 'sfdr_' ~ table)) }}
{% endmacro %}

{% macro has_host_record(table) %}
    {{ return(execute and target.type == 'duckdb' and adapter.get_columns_in_relation(sfdr_warehouse.host_record(table)) | length > 0) }}
{% endmacro %}

{# Creates the table, or adds the declared columns that it lacks. #}
{% macro create_host_record(table) %}
    {%- set relation, columns = sfdr_warehouse.host_record(table), sfdr_warehouse.input_columns(table) -%}
    {%- set present = adapter.get_columns_in_relation(relation) | map(attribute='name') | list -%}
    create schema if not exists {{ relation.without_identifier() }};
    create table if not exists {{ relation }} as {{ sfdr_warehouse.empty_input(table) }};
    {%- for column in columns if present and column.name not in present %}
    alter table {{ relation }} add column {{ column.name }} {{ column.sql_type }};
    {%- endfor %}
{% endmacro %}

{# Our nodes of a type that a build runs. #}
{% macro own_nodes(resource_type) %}
    {{ return(
        graph.nodes.values() | selectattr('package_name', 'eq', 'sfdr_warehouse') | selectattr('resource_type', 'eq', resource_type)
        | selectattr('config.enabled') | rejectattr('config.materialized', 'eq', 'ephemeral') | list
    ) }}
{% endmacro %}

{# Before a run that may change one of our models or of the host's inputs, the last build stops counting as whole. #}
{% macro forget_host_build() -%}
    {%- if execute and has_host_inputs() and flags.WHICH in ('build', 'run', 'seed', 'retry', 'clone') and has_host_record('builds') -%}
        {%- set read = own_nodes('model') | map(attribute='unique_id') | list -%}
        {#- The list grows as it is walked, until it has all that lies upstream. -#}
        {%- for id in read if id in graph.nodes -%}
            {%- do read.extend(graph.nodes[id].depends_on.get('nodes', []) | reject('in', read) | list) -%}
        {%- endfor -%}
        {%- if selected_resources | select('in', read) | list %}delete from {{ host_record('builds') }}{% endif -%}
    {%- endif -%}
{%- endmacro %}

{# After a run, notes whether it built and tested every model of ours, and whether it audited all of Table 1. #}
{% macro note_host_build(results) -%}
    {%- if execute and has_host_inputs() and target.type == 'duckdb' and flags.WHICH in ('build', 'test') -%}
        {%- set passed = results | selectattr('status', 'in', ['success', 'pass', 'warn']) | map(attribute='node.unique_id') | list -%}
        {%- set is_whole = not (own_nodes('model') + own_nodes('test')) | rejectattr('unique_id', 'in', passed) | list -%}
        {%- set is_audited = audits_all() and 'test.sfdr_warehouse.table_1_agrees_with_plain_sql' in passed -%}
        {%- if is_whole %}
            {% for table in host_record_tables() %}{{ create_host_record(table) }}{% endfor %}
            delete from {{ host_record('builds') }};
            insert into {{ host_record('builds') }} by name
            select make_timestamp(epoch(now())::bigint * 1000000) as built_at, {{ is_audited | lower }} as is_audited;
        {%- elif is_audited and has_host_record('builds') %}
            update {{ host_record('builds') }} set is_audited = true;
        {%- endif -%}
    {%- endif -%}
{%- endmacro %}

{# A `+materialized` at the top of a host's `models:` beats ours, even a model's own config(). #}
{% macro notice_host_materialization() -%}
    {%- if execute and model.package_name != project_name -%}
        {%- set stored = graph.nodes['model.sfdr_warehouse.pai_statement'].config.materialized -%}
        {%- set large = graph.nodes['model.sfdr_warehouse.pai_contributions'].config.materialized -%}
        {%- if stored != 'table' or large != 'view' -%}
            {%- do exceptions.warn(
                'sfdr_warehouse: your dbt_project.yml sets +materialized: ' ~ (stored if stored != 'table' else large)
                ~ " for this package's models too, which makes even a small build take many minutes. Move it under your "
                ~ "project's name, as in models: {" ~ project_name ~ ': {+materialized: ' ~ (stored if stored != 'table' else large) ~ '}}'
            ) -%}
        {%- endif -%}
    {%- endif -%}
{%- endmacro %}
