{# The settings are declared in dbt_project.yml, as the var sfdr_settings. #}

{# Each setting's type in SQL. #}
{% macro setting_types() %}
    {%- set types, of_kind = {}, {'boolean': 'boolean', 'integer': 'int', 'number': 'double', 'date': 'date'} -%}
    {%- for name, setting in var('sfdr_settings').items() -%}
        {%- do types.update({name: of_kind.get(setting.type, 'string')}) -%}
    {%- endfor -%}
    {{ return(types) }}
{% endmacro %}

{# The names of the settings whose declaration has this value at this key. #}
{% macro settings_with(key, value) %}
    {%- set names = [] -%}
    {%- for name, setting in var('sfdr_settings').items() if setting.get(key) == value -%}
        {%- do names.append(name) -%}
    {%- endfor -%}
    {{ return(names) }}
{% endmacro %}

{# The settings of the tests of Article 2(17). #}
{% macro policy_settings() %}{{ return(settings_with('topic', 'policy')) }}{% endmacro %}

{# The settings that a fund can have for itself. #}
{% macro fund_settings() %}{{ return(settings_with('by_fund', true)) }}{% endmacro %}

{#
    The rows of the named settings, for a `from` clause. It tags the reader with the names, so that `sfdr build` runs it
    for a change of those alone. A model that refers to stg_firm__setting_values itself runs for a change of any.
#}
{% macro setting_rows(names) -%}
    {%- for name in names %}{{ config(tags=['setting_' ~ name]) }}{% endfor -%}
    (select * from {{ ref('stg_firm__setting_values') }} where split_part(name, '.', 1) in {{ text_list(names) }})
{%- endmacro %}

{# The columns of sustainable_shares that a fund can choose as sustainability indicators, beside the metrics. #}
{% macro indicator_shares() %}
    {{ return(['promotes_share', 'sustainable_share', 'environmental_share', 'social_share']) }}
{% endmacro %}

{# What step_1_exclusions may name, in lower case, with the field that each word stands for. #}
{% macro exclusion_words() -%}
    (
        select field as word, field from {{ ref('fields') }} where type = 'flag' or code_list = 'risk_level'
        {%- for id in ['metric_id', 'indicator_id'] %}
        union distinct
        select lower({{ id }}), field from {{ ref('pai_metrics') }} where kind in ('share', 'covered_share')
        {%- endfor %}
    )
{%- endmacro %}
