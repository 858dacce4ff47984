{#
    What is notable about a datum. The flags cross the project's largest join packed into one integer, a bit each, so that
    int_pai_summed groups by one column and not by nine. `peer_estimate` marks an estimate of ours, and `out_of_scope` one
    for a company that has no data at all.
#}
{% macro quality_flag_names() %}
    {{ return([
        'reported', 'estimated', 'fallback', 'partial', 'late', 'mixed_years', 'exempt', 'peer_estimate', 'out_of_scope'
    ]) }}
{% endmacro %}

{# pack_flags(late='is_late') is the integer with the flag `late` set where the condition holds. #}
{% macro pack_flags() -%}
    {%- for name, condition in kwargs.items() -%}
        case when {{ condition }} then {{ 2 ** quality_flag_names().index(name) }} else 0 end{{ ' + ' if not loop.last }}
    {%- endfor -%}
{%- endmacro %}

{% macro has_flag(packed, name) %}({{ packed }} & {{ 2 ** quality_flag_names().index(name) }}) != 0{% endmacro %}
