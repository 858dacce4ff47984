-- Table 1 of Annex I in plain SQL: what each company, country and building adds to each indicator. A column's sum is
-- the indicator over all investments, and a null is a holding that is not covered. Nothing here comes from the
-- catalogue.

with issuers as (
    select
        *,
        case when revenue_eur > 0 then revenue_eur / 1e6 end as revenue_m
    from {{ ref('issuers_enriched') }}
    where {{ is_audited('basis', 'as_of_date') }}
),

-- A source's ready ratio serves where the parts are absent, or are only some of the scopes.
ratios as (
    select
        *,
        case
            when has_all_scopes then coalesce(scope_123_tco2e / revenue_m, ready_ghg_intensity)
            else coalesce(ready_ghg_intensity, scope_123_tco2e / revenue_m)
        end as ghg_intensity,
        coalesce(scope_12_tco2e / revenue_m, ready_scope_12_intensity) as scope_12_intensity,
        coalesce(energy_consumed_gwh / revenue_m, ready_energy_intensity) as energy_intensity,
        -- Formula 5 of Annex I.
        coalesce(case
            when not is_subject_to_energy_rules then false
            when year_built > 2020 then not meets_nzeb
            when year_built <= 2020 then epc_rating not in ('A', 'B')
        end, is_energy_inefficient) as is_inefficient
    from issuers
),

held as (
    select
        ratios.*,
        holdings.portfolio_id, holdings.as_of_date as holding_date, holdings.all_investments_m, holdings.weight,
        -- An indicator concerns one class of investee. For the others, its weight is null.
        case when holdings.investee_class = 'company' then holdings.weight end as company_weight,
        case when holdings.investee_class = 'sovereign' then holdings.weight end as sovereign_weight,
        case when holdings.investee_class = 'real_estate' then holdings.weight end as building_weight,
        -- Owning more than the whole company, and an intensity beyond any real one, are errors of units.
        case
            when holdings.investee_class = 'company' and holdings.value_eur <= ratios.evic_eur * (1 + 1e-9)
                then holdings.value_eur / ratios.evic_eur
        end as ownership,
        case when ratios.ghg_intensity <= 1e7 then ratios.ghg_intensity end as scope_123_per_revenue_m,
        case when ratios.scope_12_intensity <= 1e7 then ratios.scope_12_intensity end as scope_12_per_revenue_m,
        case when ratios.energy_intensity <= 1e5 then ratios.energy_intensity end as gwh_per_revenue_m
    from {{ ref('audit_holdings') }} as holdings
    inner join ratios
        on
            holdings.basis = ratios.basis and holdings.issuer_date = ratios.as_of_date
            and holdings.investee_id = ratios.investee_id
)

select
    basis,
    portfolio_id,
    holding_date as as_of_date,
    weight,
    -- 1. GHG emissions
    ownership * scope_1_tco2e as t1_1_scope_1,
    ownership * scope_2_tco2e as t1_1_scope_2,
    ownership * scope_3_tco2e as t1_1_scope_3,
    ownership * scope_123_tco2e as t1_1_total,
    -- 2. Carbon footprint
    ownership * scope_123_tco2e / all_investments_m as t1_2,
    ownership * scope_12_tco2e / all_investments_m as t1_2_scope_12,
    -- 3. GHG intensity of investee companies
    company_weight * scope_123_per_revenue_m as t1_3,
    company_weight * scope_12_per_revenue_m as t1_3_scope_12,
    -- 4. Companies active in the fossil fuel sector
    company_weight * cast(is_fossil_fuel_active as int) as t1_4,
    -- 5. Non-renewable energy
    company_weight * (1 - renewable_consumption_share) as t1_5_consumption,
    company_weight * (1 - renewable_production_share) as t1_5_production,
    -- 6. Energy consumption intensity per high impact climate sector
    case when nace_section = 'A' then company_weight * gwh_per_revenue_m end as t1_6_a,
    case when nace_section = 'B' then company_weight * gwh_per_revenue_m end as t1_6_b,
    case when nace_section = 'C' then company_weight * gwh_per_revenue_m end as t1_6_c,
    case when nace_section = 'D' then company_weight * gwh_per_revenue_m end as t1_6_d,
    case when nace_section = 'E' then company_weight * gwh_per_revenue_m end as t1_6_e,
    case when nace_section = 'F' then company_weight * gwh_per_revenue_m end as t1_6_f,
    case when nace_section = 'G' then company_weight * gwh_per_revenue_m end as t1_6_g,
    case when nace_section = 'H' then company_weight * gwh_per_revenue_m end as t1_6_h,
    case when nace_section = 'L' then company_weight * gwh_per_revenue_m end as t1_6_l,
    company_weight * gwh_per_revenue_m as t1_6_all,
    case when nace_section between 'A' and 'H' or nace_section = 'L' then company_weight * gwh_per_revenue_m end
        as t1_6_all_datia,
    -- 7. Activities that harm biodiversity-sensitive areas
    company_weight * cast(harms_biodiversity_areas as int) as t1_7,
    -- 8. Emissions to water
    ownership * water_emissions_t / all_investments_m as t1_8,
    -- 9. Hazardous and radioactive waste
    ownership * hazardous_waste_t / all_investments_m as t1_9,
    -- 10. Violations of the UN Global Compact or the OECD Guidelines
    company_weight * cast(violates_global_norms as int) as t1_10,
    -- 11. No processes to monitor compliance with them
    company_weight * cast(lacks_norms_monitoring as int) as t1_11,
    -- 12. Unadjusted gender pay gap
    company_weight * gender_pay_gap as t1_12,
    -- 13. Board gender diversity
    company_weight * board_women_share as t1_13,
    -- 14. Controversial weapons
    company_weight * cast(makes_controversial_weapons as int) as t1_14,
    -- 15. GHG intensity of investee countries
    sovereign_weight * country_ghg_intensity as t1_15,
    sovereign_weight * country_co2_intensity as t1_15_datia,
    -- 16. Countries subject to social violations. audit_countries counts them
    sovereign_weight * cast(has_social_violations as int) as t1_16_investments,
    -- 17. Fossil fuels through real estate
    building_weight * cast(is_fossil_fuel_asset as int) as t1_17,
    -- 18. Energy-inefficient real estate, and the buildings that are in neither side of its ratio
    building_weight * cast(is_inefficient as int) as t1_18,
    case when not is_subject_to_energy_rules then building_weight end as exempt_weight
from held
