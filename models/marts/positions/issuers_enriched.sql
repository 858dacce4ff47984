{{ config(materialized='view') }}

-- The inputs of Table 1 side by side, as the figures take them: in EUR, and without values that are absurd.

with held as (
    -- An investee that is held in two classes has the same data in both.
    select distinct
        basis,
        data_date as as_of_date,
        case when basis = 'snapshot' then data_date end as snapshot_date,
        investee_id, sector, nace_section, evic_eur, revenue_eur, scope_1_tco2e, scope_2_tco2e, scope_3_tco2e,
        scope_12_tco2e, scope_123_tco2e, has_all_scopes, ready_ghg_intensity, ready_scope_12_intensity,
        renewable_consumption_share, renewable_production_share, energy_consumed_gwh, ready_energy_intensity,
        water_emissions_t, hazardous_waste_t, gender_pay_gap, board_women_share, gdp_eur, country_ghg_intensity,
        country_co2_intensity, asset_value_eur, year_built,
        {% for flag in [
            'is_fossil_fuel_active', 'harms_biodiversity_areas', 'violates_global_norms', 'lacks_norms_monitoring',
            'makes_controversial_weapons', 'has_social_violations', 'is_fossil_fuel_asset',
            'is_subject_to_energy_rules', 'meets_nzeb', 'is_energy_inefficient'
        ] %}
            {{ flag }} = 1 as {{ flag }},
        {% endfor %}
        epc_rating
    from {{ ref('int_investees_enriched') }}
    where is_held and basis != 'allocation'
)

select held.*, names.investee_name, names.country
from held
inner join {{ ref('int_investees_named') }} as names on held.investee_id = names.investee_id
