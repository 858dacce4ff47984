{# The label that the tests of Article 2(17) see: only a bond can carry one. #}
{% macro label_of(positions) -%}
    case
        when {{ positions }}.asset_class in ('equity', 'derivative') then 'none'
        else coalesce({{ positions }}.bond_label, 'none')
    end
{%- endmacro %}
