{#
    DuckDB computes a step (a common table expression) once, however often it is read. Spark copies it into each
    reader, so that a model whose steps build on each other grows to thousands of scans and never leaves the planner.
    On Spark, a step that is read more than once is therefore stored in a table of its own until the model is built.
#}
{% materialization table, adapter='spark', supported_languages=['sql', 'python'] %}
    {%- set built = dbt.materialization_table_spark() -%}
    {%- for step in sfdr_warehouse.steps_read_again(compiled_code) -%}
        {%- do run_query('drop table if exists ' ~ sfdr_warehouse.step_table(this, step.name)) -%}
    {%- endfor -%}
    {{ return(built) }}
{% endmaterialization %}

{% macro spark__create_table_as(temporary, relation, compiled_code, language='sql') %}
    {%- set model_sql = namespace(text='', end=0) -%}
    {%- for step in (sfdr_warehouse.steps_read_again(compiled_code) if language == 'sql' and not temporary else []) -%}
        {%- set table = sfdr_warehouse.step_table(relation, step.name) -%}
        {%- set opening = model_sql.text ~ compiled_code[model_sql.end:step.start] -%}
        {%- do run_query('drop table if exists ' ~ table) -%}
        {%- do run_query(
            'create table ' ~ table ~ ' as ' ~ opening ~ compiled_code[step.start:step.end] ~ ') select * from ' ~ step.name
        ) -%}
        {%- set model_sql.text = opening ~ 'select * from ' ~ table -%}
        {%- set model_sql.end = step.end -%}
    {%- endfor -%}
    {{ dbt.spark__create_table_as(temporary, relation, model_sql.text ~ compiled_code[model_sql.end:], language) }}
{% endmacro %}

{% macro step_table(relation, name) %}{{ return(relation.schema ~ '.' ~ relation.identifier ~ '__' ~ name) }}{% endmacro %}

{# Each outermost `name as (...)` that two later places read, with where its query starts and ends. #}
{% macro steps_read_again(sql) %}
    {%- set scan = namespace(depth=0, name=none, start=0, steps=[]) -%}
    {%- for token in modules.re.finditer("(?s)'(?:[^'\\\\]|\\\\.)*'|--[^\n]*|/[*].*?[*]/|(\\w+) as [(]|[()]", sql) -%}
        {%- if token[0] == ')' -%}
            {%- set scan.depth = scan.depth - 1 -%}
            {%- if scan.depth == 0 and scan.name
                and modules.re.findall('(?:from|join)\\s+' ~ scan.name ~ '\\b(?![.])', sql[token.end():]) | length > 1 -%}
                {%- do scan.steps.append({'name': scan.name, 'start': scan.start, 'end': token.start()}) -%}
            {%- endif -%}
        {%- elif token[1] or token[0] == '(' -%}
            {%- if scan.depth == 0 %}{% set scan.name, scan.start = token[1], token.end() %}{% endif -%}
            {%- set scan.depth = scan.depth + 1 -%}
        {%- endif -%}
    {%- endfor -%}
    {{ return(scan.steps) }}
{% endmacro %}
