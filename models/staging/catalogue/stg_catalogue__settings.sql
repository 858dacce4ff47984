{{ config(materialized='ephemeral') }}

{% for name, setting in var('sfdr_settings').items() %}
    {% set default = setting.get('default', '') %}
    select
        '{{ name }}' as name,
        '{{ setting.type }}' as type,
        {{ text_literal(default | lower if default is boolean else default) }} as default_value,
        cast({{ setting.get('range', ['null']) | first }} as double) as minimum,
        cast({{ setting.get('range', ['null']) | last }} as double) as maximum,
        '{{ setting.get('choices', []) | join(' ') }}' as choices
    {{ 'union all' if not loop.last }}
{% endfor %}
