{#
    Schemas are named seeds, staging, intermediate, marts and interface, without any prefix. dbt dispatches to this macro,
    and to the next, only in the root project, so a host keeps its own naming.
#}
{% macro default__generate_schema_name(custom_schema_name, node) %}
    {{ return(modules.re.sub('^sfdr_(?=(seeds|staging|intermediate|marts|interface)$)', '', custom_schema_name or target.schema)) }}
{% endmacro %}

{# DuckDB names the catalog after the file. A view that left it in would break when the file is renamed or attached. #}
{% macro duckdb__create_view_as(relation, sql) -%}
    {%- if config.get('contract').enforced %}{{ get_assert_columns_equivalent(sql) }}{% endif %}
    create view {{ relation }} as (
        {{ sql | replace(adapter.quote(relation.database) ~ '.', '') }}
    );
{%- endmacro %}

{# dbt-spark's session method does not escape the apostrophes in a seed. In a host this serves our seeds alone. #}
{% macro load_csv_rows(model, agate_table) %}
    {%- if target.type != 'spark' %}{{ return(dbt.load_csv_rows(model, agate_table)) }}{% endif -%}
    {%- set types = model['config']['column_types'] -%}
    {%- set sql -%}
        insert into {{ this.render() }} values
        {%- for row in agate_table.rows %}
            ({% for column in agate_table.column_names -%}
                cast({{ 'null' if row[column] is none else text_literal(row[column]) }} as {{ types[column] }})
                {{- ', ' if not loop.last }}
            {%- endfor %}){{ ',' if not loop.last }}
        {%- endfor %}
    {%- endset -%}
    {%- do adapter.add_query(sql, abridge_sql_log=True) -%}
    {{ return(sql) }}
{% endmacro %}
