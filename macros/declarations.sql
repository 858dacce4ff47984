{# The raw tables' declarations in models/staging/_sources.yml. dbt gives them only once it has parsed the project. #}
{% macro declarations() %}
    {%- if not execute %}{{ return({'tables': [], 'bookkeeping': [], 'lists': {}}) }}{% endif -%}
    {%- if model.resource_type == 'unit_test' -%}
        {{ exceptions.raise_compiler_error('A unit test cannot see the declarations. Give newest() its key.') }}
    {%- endif -%}
    {{ return(graph.nodes['model.sfdr_warehouse.stg_firm__loads'].config.meta) }}
{% endmacro %}

{% macro declared(table) %}
    {%- set found = (declarations().tables + declarations().bookkeeping) | selectattr('name', 'eq', table) | list -%}
    {%- if execute and not found -%}
        {{ exceptions.raise_compiler_error('The table ' ~ table ~ ' is not in models/staging/_sources.yml.') }}
    {%- endif -%}
    {{ return(dict({'layout': 'plain', 'source': 'plain', 'columns': {}}, **(found[0].config.meta if found else {}))) }}
{% endmacro %}

{# The columns that a table declares, each with its name, type and sql_type. #}
{% macro declared_columns(table) %}
    {%- set types, columns, given = declarations().sql_types, [], dict(declared(table).columns) -%}
    {%- for name in (fund_settings() if declared(table).has_fund_settings else []) -%}
        {%- set setting = var('sfdr_settings')[name] -%}
        {%- set type = declarations().setting_types.get(setting.type, 'text' if setting.choices else 'verbatim') -%}
        {%- do given.update({name: {
            'type': 'share' if type == 'number' and setting.get('range') == [0, 1] else type,
            'words': setting.get('choices'), 'range': setting.get('range')
        }}) -%}
    {%- endfor -%}
    {%- for name, column in given.items() -%}
        {%- set type = column.get('type', 'text') -%}
        {%- do columns.append(dict(column, name=name, type=type, sql_type=types.get(type, 'string'))) -%}
    {%- endfor -%}
    {{ return(columns) }}
{% endmacro %}

{# Those that it stores, after the three that trace an input's row. #}
{% macro input_columns(table) %}
    {%- set lineage = [] if declared(table).layout == 'record' else [
        {'name': 'load_id', 'sql_type': 'int'}, {'name': 'source_file', 'sql_type': 'string'},
        {'name': 'source_row', 'sql_type': 'int'},
    ] -%}
    {{ return(lineage + declared_columns(table) | rejectattr('stored', 'false') | list) }}
{% endmacro %}

{# The tables of the layout `cells`. What a model reads must be known while dbt parses, so they are named again here. #}
{% macro wide_inputs() %}
    {{ return([
        'issuer_data', 'country_data', 'fund_data', 'msci_issuers', 'msci_governments', 'msci_funds', 'sustainalytics',
        'trucost', 'other_vendors', 'eet', 'access_to_medicine', 'world_bank',
    ]) }}
{% endmacro %}
