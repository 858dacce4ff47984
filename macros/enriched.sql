{# The fields that are columns of int_investees_enriched, each with the name of its column. A flag is 1 or 0. #}
{% macro enriched_fields() %}
    {% set columns = {
        'best_evic': 'evic_eur', 'asset_value': 'asset_value_eur', 'revenue': 'revenue_eur',
        'best_scope_2_tco2e': 'scope_2_tco2e', 'best_scope_12_tco2e': 'scope_12_tco2e',
        'best_scope_123_tco2e': 'scope_123_tco2e', 'best_accidents': 'accidents', 'highest_pay': 'highest_pay_eur',
        'median_pay': 'median_pay_eur', 'corruption_fines_amount': 'corruption_fines_eur', 'tax_paid': 'tax_paid_eur',
        'gdp_usd': 'gdp_eur', 'fund_nav': 'fund_nav_eur', 'best_country_intensity': 'country_ghg_intensity',
        'co2_country_intensity': 'country_co2_intensity', 'nace_section': 'stated_nace_section',
    } %}
    {% for field in ratio_fields() %}{% do columns.update({field: 'ready_' ~ field}) %}{% endfor %}
    {% for field in text_fields() + [
        'scope_1_tco2e', 'scope_3_tco2e', 'is_fossil_fuel_active', 'renewable_consumption_share',
        'renewable_production_share', 'energy_consumed_gwh', 'harms_biodiversity_areas', 'water_emissions_t',
        'hazardous_waste_t', 'violates_global_norms', 'lacks_norms_monitoring', 'gender_pay_gap', 'board_women_share',
        'makes_controversial_weapons', 'has_social_violations', 'is_fossil_fuel_asset', 'is_energy_inefficient',
        'inorganic_pollutants_t', 'air_pollutants_t', 'ozone_depleting_substances_t',
        'lacks_carbon_reduction_initiatives', 'coal_energy_share', 'oil_energy_share', 'gas_energy_share',
        'nuclear_energy_share', 'other_non_renewable_energy_share', 'water_consumed_m3', 'water_recycled_share',
        'lacks_water_policy', 'has_unmanaged_water_stress', 'produces_agrochemicals', 'causes_land_degradation',
        'lacks_land_practices', 'lacks_ocean_practices', 'non_recycled_waste_t', 'affects_threatened_species',
        'lacks_biodiversity_policy', 'lacks_deforestation_policy', 'floor_area_m2', 'lacks_waste_facilities',
        'raw_materials_share', 'building_materials_t', 'non_vegetated_share', 'plot_area_m2',
        'lacks_accident_prevention_policy', 'hours_worked', 'workdays_lost', 'lacks_supplier_code',
        'lacks_grievance_mechanism', 'lacks_whistleblower_protection', 'discrimination_incidents',
        'discrimination_sanctions', 'lacks_human_rights_policy', 'lacks_human_rights_due_diligence',
        'lacks_trafficking_policy', 'has_child_labour_risk', 'has_forced_labour_risk', 'human_rights_incidents',
        'lacks_anti_corruption_policy', 'has_unaddressed_corruption_breaches', 'corruption_convictions',
        'convictions_and_fines', 'corruption_fines', 'income_inequality_score', 'freedom_of_expression_score',
        'human_rights_score', 'corruption_score', 'is_non_cooperative_tax_jurisdiction', 'political_stability_score',
        'rule_of_law_score', 'is_subject_to_energy_rules', 'year_built', 'meets_nzeb', 'tco2e_per_ppp_usd',
        'land_use_tco2e_per_ppp_usd', 'renewable_energy_consumed_gwh', 'waste_t', 'tax_rate', 'esg_risk_score',
        'country_risk_score', 'esg_quartile', 'country_quartile', 'controversy_level', 'has_sbti_1_5_target',
        'is_access_to_medicine_leader', 'access_to_medicine_rank', 'equity_weight', 'corporate_bond_weight',
        'sovereign_bond_weight', 't1_15_eligible',
    ] %}{% do columns.setdefault(field, field) %}{% endfor %}
    {{ return(columns) }}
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
        'sector', 'holdings_sector', 'nace_code', 'nace_section', 'nace_section_from_digits', 'epc_rating',
        'income_group', 'esg_trend', 'country_outlook', 'controversy_outlook', 'governance_risk',
        'business_ethics_risk', 'human_capital_risk', 'health_safety_risk',
    ]) }}
{% endmacro %}
