{{ config(materialized='view') }}

-- The formulas of Annex I, one line each: what one euro in an investee adds to an indicator. An indicator is the sum of
-- that times the euros held, over its method's denominator in seeds/catalogue/pai_methods.csv. A null is not covered.

with investees as (
    select *, evic_eur / 1e6 as evic_m from {{ ref('int_investees_enriched') }}
)

select
    profile_key,
    -- 1. GHG emissions
    scope_1_tco2e / evic_eur as t1_1_scope_1,
    scope_2_tco2e / evic_eur as t1_1_scope_2,
    scope_3_tco2e / evic_eur as t1_1_scope_3,
    scope_123_tco2e / evic_eur as t1_1_total,
    -- 2. Carbon footprint
    scope_123_tco2e / evic_m as t1_2,
    scope_12_tco2e / evic_m as t1_2_scope_12,
    -- 3. GHG intensity of investee companies
    ghg_intensity as t1_3,
    scope_12_intensity as t1_3_scope_12,
    -- 4. Companies active in the fossil fuel sector
    is_fossil_fuel_active as t1_4,
    -- 5. Non-renewable energy
    1 - renewable_consumption_share as t1_5_consumption,
    1 - renewable_production_share as t1_5_production,
    -- 6. Energy consumption intensity per high impact climate sector
    case when nace_section = 'A' then energy_intensity end as t1_6_a,
    case when nace_section = 'B' then energy_intensity end as t1_6_b,
    case when nace_section = 'C' then energy_intensity end as t1_6_c,
    case when nace_section = 'D' then energy_intensity end as t1_6_d,
    case when nace_section = 'E' then energy_intensity end as t1_6_e,
    case when nace_section = 'F' then energy_intensity end as t1_6_f,
    case when nace_section = 'G' then energy_intensity end as t1_6_g,
    case when nace_section = 'H' then energy_intensity end as t1_6_h,
    case when nace_section = 'L' then energy_intensity end as t1_6_l,
    energy_intensity as t1_6_all,
    case when nace_section between 'A' and 'H' or nace_section = 'L' then energy_intensity end as t1_6_all_datia,
    -- 7. Activities that harm biodiversity-sensitive areas
    harms_biodiversity_areas as t1_7,
    -- 8. Emissions to water
    water_emissions_t / evic_m as t1_8,
    -- 9. Hazardous waste and radioactive waste ratio
    hazardous_waste_t / evic_m as t1_9,
    -- 10. Violations of the UN Global Compact or the OECD Guidelines
    violates_global_norms as t1_10,
    -- 11. No processes to monitor compliance with them
    lacks_norms_monitoring as t1_11,
    -- 12. Unadjusted gender pay gap
    gender_pay_gap as t1_12,
    -- 13. Board gender diversity
    board_women_share as t1_13,
    -- 14. Controversial weapons
    makes_controversial_weapons as t1_14,
    -- 15. GHG intensity
    country_ghg_intensity as t1_15,
    country_co2_intensity as t1_15_datia,
    -- 16. Investee countries subject to social violations
    has_social_violations as t1_16_count,
    has_social_violations as t1_16_share,
    has_social_violations as t1_16_investments,
    -- 17. Exposure to fossil fuels through real estate assets
    is_fossil_fuel_asset as t1_17,
    -- 18. Exposure to energy-inefficient real estate assets
    is_inefficient as t1_18,
    -- Table 2. The EU Green Bonds of 16 and 17 are a matter of the security: see int_pai_terms.
    inorganic_pollutants_t / evic_m as t2_1,
    air_pollutants_t / evic_m as t2_2,
    ozone_depleting_substances_t / evic_m as t2_3,
    lacks_carbon_reduction_initiatives as t2_4,
    coal_energy_share as t2_5_coal,
    oil_energy_share as t2_5_oil,
    gas_energy_share as t2_5_gas,
    nuclear_energy_share as t2_5_nuclear,
    other_non_renewable_energy_share as t2_5_other,
    water_intensity as t2_6_consumption,
    water_recycled_share as t2_6_recycled,
    lacks_water_policy as t2_7,
    has_unmanaged_water_stress as t2_8,
    produces_agrochemicals as t2_9,
    causes_land_degradation as t2_10,
    lacks_land_practices as t2_11,
    lacks_ocean_practices as t2_12,
    non_recycled_waste_t / evic_m as t2_13,
    affects_threatened_species as t2_14_species,
    lacks_biodiversity_policy as t2_14_policy,
    lacks_deforestation_policy as t2_15,
    scope_1_tco2e / asset_value_eur as t2_18_scope_1,
    scope_2_tco2e / asset_value_eur as t2_18_scope_2,
    scope_3_tco2e / asset_value_eur as t2_18_scope_3,
    scope_123_tco2e / asset_value_eur as t2_18_total,
    energy_per_m2_gwh as t2_19,
    lacks_waste_facilities as t2_20,
    raw_materials_share as t2_21,
    non_vegetated_share as t2_22,
    -- Table 3. The ESAs weigh incidents by ownership, and the other methods by value.
    lacks_accident_prevention_policy as t3_1,
    accident_rate as t3_2,
    workdays_lost / evic_m as t3_3,
    workdays_lost as t3_3_by_value,
    lacks_supplier_code as t3_4,
    lacks_grievance_mechanism as t3_5,
    lacks_whistleblower_protection as t3_6,
    discrimination_incidents / evic_m as t3_7_reported,
    discrimination_incidents as t3_7_reported_by_value,
    discrimination_sanctions / evic_m as t3_7_sanctioned,
    discrimination_sanctions as t3_7_sanctioned_by_value,
    ceo_pay_ratio as t3_8,
    lacks_human_rights_policy as t3_9,
    lacks_human_rights_due_diligence as t3_10,
    lacks_trafficking_policy as t3_11,
    has_child_labour_risk as t3_12,
    has_forced_labour_risk as t3_13,
    human_rights_incidents / evic_m as t3_14,
    human_rights_incidents as t3_14_by_value,
    lacks_anti_corruption_policy as t3_15,
    has_unaddressed_corruption_breaches as t3_16,
    corruption_convictions / evic_m as t3_17_convictions,
    corruption_convictions as t3_17_convictions_by_value,
    convictions_and_fines as t3_17_convictions_datia,
    corruption_fines / evic_m as t3_17_fines,
    corruption_fines as t3_17_fines_by_value,
    corruption_fines_eur / evic_m as t3_17_amount,
    corruption_fines_eur as t3_17_amount_by_value,
    income_inequality_score as t3_18,
    freedom_of_expression_score as t3_19,
    human_rights_score as t3_20,
    corruption_score as t3_21,
    is_non_cooperative_tax_jurisdiction as t3_22,
    political_stability_score as t3_23,
    rule_of_law_score as t3_24
from investees
