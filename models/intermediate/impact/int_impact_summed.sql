-- For each KPI, a company has a level that is averaged by value and a quantity that is owned.

with companies as (
    select * from {{ ref('int_investees_enriched') }}
    where investee_class = 'company' and is_held
),

inputs as (
    select
        companies.profile_key,
        kpis.sort_order,
        case when kpis.kpi != 'emissions' then estimates.intensity end as estimated_level,
        estimates.number_value as estimated_quantity,
        estimates.is_per_million_held,
        case kpis.kpi
            when 'renewable_energy' then companies.renewable_consumption_share
            when 'waste' then companies.waste_intensity
            when 'water' then companies.water_intensity
            when 'tax' then companies.tax_rate
            when 'women_on_board' then companies.board_women_share
        end as level,
        case kpis.kpi
            when 'emissions' then companies.scope_12_tco2e
            when 'renewable_energy' then companies.renewable_energy_consumed_gwh
            when 'waste' then companies.waste_t
            when 'water' then companies.water_consumed_m3
            when 'tax' then companies.tax_paid_eur
        end as quantity
    from companies
    cross join {{ ref('impact_kpi_definitions') }} as kpis
    left join {{ ref('int_estimates_completed') }} as estimates
        on
            companies.profile_key = estimates.profile_key
            and estimates.field = case kpis.kpi
                when 'emissions' then 'best_scope_12_tco2e'
                when 'waste' then 'waste_t'
                when 'water' then 'water_consumed_m3'
            end
),

terms as (
    select
        netted.snapshot_key,
        netted.as_of_date,
        netted.net_value_eur,
        inputs.sort_order,
        coalesce(inputs.level, inputs.estimated_level) as level,
        case when inputs.is_per_million_held then netted.net_value_eur / 1e6 else netted.ownership end
        * coalesce(inputs.quantity, inputs.estimated_quantity) as owned,
        inputs.level is null and inputs.estimated_level is not null as is_level_estimated,
        inputs.estimated_quantity is not null as is_quantity_estimated
    from {{ ref('int_positions_netted') }} as netted
    inner join inputs on netted.profile_key = inputs.profile_key
    where netted.basis = 'snapshot'
)

select
    snapshot_key,
    as_of_date,
    sort_order,
    {{ exact_sum('net_value_eur') }} as company_eur,
    {{ exact_sum('net_value_eur * level') }} as weighted_level,
    {{ exact_sum('case when level is not null then net_value_eur end') }} as level_eur,
    {{ exact_sum('owned') }} as owned,
    {{ exact_sum('case when owned is not null then net_value_eur end') }} as owned_eur,
    {{ exact_sum('case when is_level_estimated then net_value_eur end') }} as estimated_level_eur,
    {{ exact_sum('case when is_quantity_estimated and owned is not null then net_value_eur end') }}
        as estimated_owned_eur
from terms
group by snapshot_key, as_of_date, sort_order
