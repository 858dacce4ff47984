{# The parts of Taxonomy alignment that are shown apart, as the marts name them. Each is a share of the whole. #}
{% macro taxonomy_parts() %}
    {{ return([
        'fossil_gas', 'nuclear', 'transitional', 'enabling', 'mitigation', 'adaptation', 'water', 'circular_economy',
        'pollution', 'biodiversity',
    ]) }}
{% endmacro %}

{# The parts that a source gives together. #}
{% macro taxonomy_splits() %}
    {{ return({
        'fuel': taxonomy_parts()[:2], 'transitional': ['transitional'], 'enabling': ['enabling'],
        'objective': taxonomy_parts()[4:],
    }) }}
{% endmacro %}

{% macro taxonomy_kpis() %}(select 'turnover' as kpi union all select 'capex' union all select 'opex'){% endmacro %}

{% macro taxonomy_graphs() -%}
    (select 'with_sovereigns' as graph, true as includes_sovereigns union all select 'without_sovereigns', false)
{%- endmacro %}

{# exact_sum for parts of one whole. They fit 64 bits, which is several times faster. #}
{% macro share_sum(share) %}(cast(sum(cast(({{ share }}) * {{ 2 ** 60 }}e0 as bigint)) as double) / {{ 2 ** 60 }}e0){% endmacro %}
