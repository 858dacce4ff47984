{# The boxes of a held fund's asset allocation, as fields. #}
{% macro allocation_boxes() %}
    {{ return([
        'promotes_share', 'sustainable_share', 'only_promoting_share', 'environmental_share',
        'aligned_environmental_share', 'other_environmental_share', 'social_share',
    ]) }}
{% endmacro %}

{# Whether a field is a company's or a fund's Taxonomy KPI, or a part of one. #}
{% macro is_taxonomy_kpi(field) %}({{ field }} like 'taxonomy%share' or {{ field }} like 'fund_taxonomy%share'){% endmacro %}

{# A NACE code as Rev. 2 has it. Rev. 2.1 moved these to other sections, under numbers that Rev. 2 does not use. #}
{% macro nace_in_rev_2(code) -%}
    case
        when {{ matches(code, '^[^0-9]*68[.,]?12') }} then 'F41.10'
        when {{ matches(code, '^[^0-9]*95[.,]?32') }} then 'G45.40'
        when {{ matches(code, '^[^0-9]*95[.,]?3') }} then 'G45.20'
        else {{ code }}
    end
{%- endmacro %}

{# Whether a sector's name shows that a bare letter is not Rev. 2's. In Rev. 2.1, K is IT, L finance and M real estate. #}
{% macro contradicts_letter(sector, letter) -%}
    {%- set name = 'lower(' ~ sector ~ ')' -%}
    coalesce(case
        when {{ matches(name, 'real estate|reits?( |$)|propert(y|ies)($| [dim])|im+ob|inmob|fastighet|vastgoed') }}
            then {{ letter }} = 'M'
        when {{ matches(name, 'ban[ckq]|finan[csz]|insur|assur|assicur|segur|versicher|capital market|asset manag') }}
            then {{ letter }} = 'L'
        when {{ matches(name, 'tele[ck]om|software|information tech|it services') }} then {{ letter }} = 'K'
    end, false)
{%- endmacro %}

{# Whether a part and its whole in field_bounds cannot both be true. A verdict says on which side of the threshold it is. #}
{% macro breaks_bound(part, whole, bound) -%}
    {{ part }} > 0 and case
        when {{ bound }}.whole not like '%share'
            then {{ whole }} = 0 and round({{ part }}, 12) >= coalesce({{ bound }}.threshold, 0)
        when {{ bound }}.part not like '%share' then round({{ whole }}, 12) < {{ bound }}.threshold
        else round({{ part }} - {{ whole }}, 12) > 0
    end
{%- endmacro %}

{# The delivered values with the overrides among them, so that what follows from a value follows from its correction. #}
{% macro delivered_and_overridden() -%}
    {%- set columns = 'investee_key, source, field, fact_date, type, number_value, text_value, currency, quality,'
        ~ ' load_id, source_row' -%}
    select {{ columns }} from {{ ref('int_facts_delivered') }} where not is_conflicting
    union all
    select {{ columns }} from {{ ref('int_overrides_matched') }} where investee_id is not null
{%- endmacro %}
