{{ config(materialized='view') }}

-- The inputs of Table 1 side by side, as the figures take them: in EUR, and without values that are absurd.

with contexts as (
    select distinct data_key, basis, data_date from {{ ref('int_snapshots') }}
),

held as (
    select distinct data_key, data_date, investee_key, sector, nace_section
    from {{ ref('int_investees_profiled') }}
    where is_held
),

-- With the id, a query for one investee pivots only its rows.
known as (
    select all_values.*, names.investee_id
    from {{ ref('int_values') }} as all_values
    inner join {{ ref('int_investees_named') }} as names on all_values.investee_key = names.investee_key
),

pivoted as (
    select
        data_key,
        data_date,
        investee_id,
        {{ of_field('best_evic') }} as evic_eur,
        {{ of_field('revenue') }} as revenue_eur,
        {{ of_field('scope_1_tco2e') }} as scope_1_tco2e,
        {{ of_field('best_scope_2_tco2e') }} as scope_2_tco2e,
        {{ of_field('scope_3_tco2e') }} as scope_3_tco2e,
        {{ of_field('best_scope_12_tco2e') }} as scope_12_tco2e,
        {{ of_field('best_scope_123_tco2e') }} as scope_123_tco2e,
        not {{ of_field('best_scope_123_tco2e', 'is_partial') }} as has_all_scopes,
        {{ of_field('ghg_intensity') }} as ready_ghg_intensity,
        {{ of_field('scope_12_intensity') }} as ready_scope_12_intensity,
        {{ of_field('is_fossil_fuel_active') }} = 1 as is_fossil_fuel_active,
        {{ of_field('renewable_consumption_share') }} as renewable_consumption_share,
        {{ of_field('renewable_production_share') }} as renewable_production_share,
        {{ of_field('energy_consumed_gwh') }} as energy_consumed_gwh,
        {{ of_field('energy_intensity') }} as ready_energy_intensity,
        {{ of_field('harms_biodiversity_areas') }} = 1 as harms_biodiversity_areas,
        {{ of_field('water_emissions_t') }} as water_emissions_t,
        {{ of_field('hazardous_waste_t') }} as hazardous_waste_t,
        {{ of_field('violates_global_norms') }} = 1 as violates_global_norms,
        {{ of_field('lacks_norms_monitoring') }} = 1 as lacks_norms_monitoring,
        {{ of_field('gender_pay_gap') }} as gender_pay_gap,
        {{ of_field('board_women_share') }} as board_women_share,
        {{ of_field('makes_controversial_weapons') }} = 1 as makes_controversial_weapons,
        {{ of_field('gdp_usd') }} as gdp_eur,
        {{ of_field('best_country_intensity') }} as country_ghg_intensity,
        {{ of_field('co2_country_intensity') }} as country_co2_intensity,
        {{ of_field('has_social_violations') }} = 1 as has_social_violations,
        {{ of_field('asset_value') }} as asset_value_eur,
        {{ of_field('is_fossil_fuel_asset') }} = 1 as is_fossil_fuel_asset,
        {{ of_field('is_subject_to_energy_rules') }} = 1 as is_subject_to_energy_rules,
        {{ of_field('year_built') }} as year_built,
        {{ of_field('epc_rating', 'text_value') }} as epc_rating,
        {{ of_field('meets_nzeb') }} = 1 as meets_nzeb,
        {{ of_field('is_energy_inefficient') }} = 1 as is_energy_inefficient
    from known
    where
        field in (
            'best_evic', 'revenue', 'scope_1_tco2e', 'best_scope_2_tco2e', 'scope_3_tco2e', 'best_scope_12_tco2e',
            'best_scope_123_tco2e', 'ghg_intensity', 'scope_12_intensity', 'is_fossil_fuel_active',
            'renewable_consumption_share', 'renewable_production_share', 'energy_consumed_gwh', 'energy_intensity',
            'harms_biodiversity_areas', 'water_emissions_t', 'hazardous_waste_t', 'violates_global_norms',
            'lacks_norms_monitoring', 'gender_pay_gap', 'board_women_share', 'makes_controversial_weapons', 'gdp_usd',
            'best_country_intensity', 'co2_country_intensity', 'has_social_violations', 'asset_value',
            'is_fossil_fuel_asset', 'is_subject_to_energy_rules', 'year_built', 'epc_rating', 'meets_nzeb',
            'is_energy_inefficient'
        )
    group by data_key, data_date, investee_id
)

select
    contexts.basis,
    held.data_date as as_of_date,
    case when contexts.basis = 'snapshot' then held.data_date end as snapshot_date,
    names.investee_id,
    names.investee_name,
    held.sector,
    held.nace_section,
    names.country,
    pivoted.evic_eur, pivoted.revenue_eur, pivoted.scope_1_tco2e, pivoted.scope_2_tco2e, pivoted.scope_3_tco2e,
    pivoted.scope_12_tco2e, pivoted.scope_123_tco2e, pivoted.has_all_scopes, pivoted.ready_ghg_intensity,
    pivoted.ready_scope_12_intensity, pivoted.is_fossil_fuel_active, pivoted.renewable_consumption_share,
    pivoted.renewable_production_share, pivoted.energy_consumed_gwh, pivoted.ready_energy_intensity,
    pivoted.harms_biodiversity_areas, pivoted.water_emissions_t, pivoted.hazardous_waste_t,
    pivoted.violates_global_norms, pivoted.lacks_norms_monitoring, pivoted.gender_pay_gap, pivoted.board_women_share,
    pivoted.makes_controversial_weapons, pivoted.gdp_eur, pivoted.country_ghg_intensity, pivoted.country_co2_intensity,
    pivoted.has_social_violations, pivoted.asset_value_eur, pivoted.is_fossil_fuel_asset,
    pivoted.is_subject_to_energy_rules, pivoted.year_built, pivoted.epc_rating, pivoted.meets_nzeb,
    pivoted.is_energy_inefficient
from held
inner join contexts on held.data_key = contexts.data_key
inner join {{ ref('int_investees_named') }} as names on held.investee_key = names.investee_key
left join pivoted
    on
        held.data_key = pivoted.data_key and held.data_date = pivoted.data_date
        and names.investee_id = pivoted.investee_id
