{# Each setting's type in SQL. Defaults, ranges and meanings are in seeds/catalogue/setting_defaults.csv. #}
{% macro setting_types() %}
    {{ return({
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
    }) }}
{% endmacro %}
