{# What is notable about a datum travels through the largest join as the bits of one integer. #}
{% macro mark_bit(name) %}
    {{ return(2 ** ['reported', 'estimated', 'fallback', 'partial', 'late', 'mixed_years', 'exempt'].index(name)) }}
{% endmacro %}

{% macro marks() -%}
    {%- for name, condition in kwargs.items() -%}
        case when {{ condition }} then {{ mark_bit(name) }} else 0 end{{ ' + ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{% macro has_mark(marks, name) %}({{ marks }} & {{ mark_bit(name) }}) != 0{% endmacro %}
