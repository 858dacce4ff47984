{# The fields that are columns of int_investees_enriched, by topic. A flag is 1 or 0. #}
{% macro enriched_fields() %}
    {{ return({
        'companies': [
            'sector', 'nace_section_from_digits', 'nace_code', 'nace_section', 'best_evic',
            'revenue', 'tax_paid', 'tax_rate', 'scope_1_tco2e', 'best_scope_2_tco2e', 'best_scope_12_tco2e',
            'scope_3_tco2e', 'best_scope_123_tco2e', 'ghg_intensity', 'scope_12_intensity',
        ],
        'resources': [
            'energy_consumed_gwh', 'renewable_energy_consumed_gwh', 'renewable_consumption_share',
            'renewable_production_share', 'energy_intensity', 'coal_energy_share', 'oil_energy_share',
            'gas_energy_share', 'nuclear_energy_share', 'other_non_renewable_energy_share', 'water_emissions_t',
            'hazardous_waste_t', 'waste_t', 'non_recycled_waste_t', 'inorganic_pollutants_t', 'air_pollutants_t',
            'ozone_depleting_substances_t', 'waste_intensity', 'water_consumed_m3', 'water_intensity',
            'water_recycled_share',
        ],
        'people': [
            'gender_pay_gap', 'board_women_share', 'best_accidents', 'hours_worked', 'accident_rate', 'workdays_lost',
            'discrimination_incidents', 'discrimination_sanctions', 'human_rights_incidents', 'corruption_convictions',
            'convictions_and_fines', 'corruption_fines', 'corruption_fines_amount', 'ceo_pay_ratio', 'highest_pay',
            'median_pay',
        ],
        'flags': [
            'is_fossil_fuel_active', 'harms_biodiversity_areas', 'violates_global_norms', 'lacks_norms_monitoring',
            'makes_controversial_weapons', 'lacks_carbon_reduction_initiatives', 'lacks_water_policy',
            'has_unmanaged_water_stress', 'produces_agrochemicals', 'causes_land_degradation', 'lacks_land_practices',
            'lacks_ocean_practices', 'affects_threatened_species', 'lacks_biodiversity_policy',
            'lacks_deforestation_policy', 'lacks_accident_prevention_policy', 'lacks_supplier_code',
            'lacks_grievance_mechanism', 'lacks_whistleblower_protection', 'lacks_human_rights_policy',
            'lacks_human_rights_due_diligence', 'lacks_trafficking_policy', 'has_child_labour_risk',
            'has_forced_labour_risk', 'lacks_anti_corruption_policy', 'has_unaddressed_corruption_breaches',
        ],
        'ratings': [
            'esg_risk_score', 'esg_quartile', 'esg_trend', 'governance_risk', 'business_ethics_risk',
            'human_capital_risk', 'health_safety_risk', 'controversy_level', 'controversy_outlook',
            'has_sbti_1_5_target', 'access_to_medicine_rank', 'is_access_to_medicine_leader',
        ],
        'buildings': [
            'asset_value', 'is_fossil_fuel_asset', 'is_subject_to_energy_rules', 'year_built', 'epc_rating',
            'meets_nzeb', 'is_energy_inefficient', 'floor_area_m2', 'energy_per_m2_gwh', 'lacks_waste_facilities',
            'building_materials_t', 'raw_materials_share', 'plot_area_m2', 'non_vegetated_share',
        ],
        'countries': [
            'gdp_usd', 'has_social_violations', 'is_non_cooperative_tax_jurisdiction', 'income_inequality_score',
            'freedom_of_expression_score', 'human_rights_score', 'corruption_score', 'political_stability_score',
            'rule_of_law_score', 'income_group', 'country_risk_score', 'country_quartile', 'country_outlook',
            'best_country_intensity', 'co2_country_intensity', 'tco2e_per_ppp_usd', 'land_use_tco2e_per_ppp_usd',
        ],
        'funds': [
            'fund_nav', 't1_15_eligible', 'equity_weight', 'corporate_bond_weight', 'sovereign_bond_weight',
        ],
    }) }}
{% endmacro %}

{# The name of a field's column: money carries its unit, and a value that can be had in several ways is the best one. #}
{% macro enriched_column(field) %}
    {{ return({
        'best_evic': 'evic_eur', 'asset_value': 'asset_value_eur', 'revenue': 'revenue_eur',
        'highest_pay': 'highest_pay_eur', 'median_pay': 'median_pay_eur',
        'corruption_fines_amount': 'corruption_fines_eur', 'tax_paid': 'tax_paid_eur', 'gdp_usd': 'gdp_eur',
        'fund_nav': 'fund_nav_eur', 'best_country_intensity': 'country_ghg_intensity',
        'co2_country_intensity': 'country_co2_intensity', 'nace_section': 'stated_nace_section',
    }.get(field, 'ready_' ~ field if field in ratio_fields() else field | replace('best_', ''))) }}
{% endmacro %}

{# The ratios that a source may deliver ready-made. #}
{% macro ratio_fields() %}
    {{ return([
        'ghg_intensity', 'scope_12_intensity', 'energy_intensity', 'water_intensity', 'waste_intensity',
        'accident_rate', 'ceo_pay_ratio', 'energy_per_m2_gwh',
    ]) }}
{% endmacro %}

{% macro text_fields() %}
    {{ return([
        'sector', 'nace_code', 'nace_section', 'nace_section_from_digits', 'epc_rating',
        'income_group', 'esg_trend', 'country_outlook', 'controversy_outlook', 'governance_risk',
        'business_ethics_risk', 'human_capital_risk', 'health_safety_risk',
    ]) }}
{% endmacro %}

{# The ratio of an enriched investee that a column names, or null where it names none. #}
{% macro ratio_named(name, investees) -%}
    case {{ name }} {% for ratio in ratio_fields() %}when '{{ ratio }}' then {{ investees }}.{{ ratio }} {% endfor %}end
{%- endmacro %}
