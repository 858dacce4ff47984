{# Each setting's type in SQL. Defaults, ranges and meanings are in seeds/catalogue/setting_defaults.csv. #}
{% macro setting_types() %}
    {{ return({
        'periodic_basis': 'string', 'sustainability_indicators': 'string', 'considered_pais': 'string',
        'fund_policies': 'string',
        'pai_method': 'string', 'statement_basis': 'string', 'additional_indicators': 'string', 'strict': 'boolean',
        'issuer_matching': 'string', 'inherit_parent_data': 'boolean', 'source_priority': 'string',
        'source_priority_by_field': 'string', 'data_max_age_months': 'int', 'late_data_months': 'int',
        'fx_max_age_days': 'int', 'price_max_age_days': 'int', 'quarter_end_max_age_days': 'int',
        'look_through_max_age_days': 'int', 'look_through_max_depth': 'int',
        'look_through_max_branching': 'int', 'bond_valuation': 'string',
        'derivatives': 'string', 'impact_basis': 'string', 'esg_best_quartile': 'int', 'esg_improving_quartile': 'int',
        'esg_high_risk_score': 'double', 'step_1_exclusions': 'string', 'failing_risk_level': 'string',
        'failing_controversy_level': 'int', 'failing_controversy_level_if_negative': 'int',
        'environmental_revenue_threshold': 'double', 'social_revenue_threshold': 'double',
        'sustainability_bond_environmental_share': 'double', 'access_to_medicine_top_rank': 'int',
        'estimate_gaps': 'boolean', 'taxonomy_estimates': 'boolean', 'name_sustainable_minimum': 'double',
        'considered_since': 'date',
    }) }}
{% endmacro %}

{# The settings of the tests of Article 2(17). #}
{% macro policy_settings() %}
    {{ return([
        'esg_best_quartile', 'esg_improving_quartile', 'esg_high_risk_score', 'step_1_exclusions', 'failing_risk_level',
        'failing_controversy_level', 'failing_controversy_level_if_negative', 'environmental_revenue_threshold',
        'social_revenue_threshold', 'sustainability_bond_environmental_share', 'access_to_medicine_top_rank',
    ]) }}
{% endmacro %}

{# The settings that a fund can have for itself. #}
{% macro fund_settings() %}{{ return(policy_settings() + ['sustainability_indicators', 'considered_pais']) }}{% endmacro %}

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
