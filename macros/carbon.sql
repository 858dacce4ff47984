{# The asset classes that are steered apart, each with its group in carbon_footprint. #}
{% macro carbon_classes() %}
    {{ return({
        'equity': 'corporate', 'corporate_bond': 'corporate', 'sovereign_bond': 'sovereign',
        'real_estate': 'real_estate', 'fund': 'fund'
    }) }}
{% endmacro %}
