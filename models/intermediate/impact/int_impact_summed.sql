{{ config(materialized=by_date(), pre_hook="{{ delete_stale('as_of_date') }}") }}

-- For each KPI, a company has a level that is averaged by value and a quantity that is owned.

with companies as (
    select * from {{ ref('int_investees_profiled') }}
    where investee_class = 'company' and is_held and {{ is_stale('data_date') }}
),

inputs as (
    select
        companies.profile_key,
        kpis.sort_order,
        case kpis.kpi
            when 'renewable_energy' then companies.renewable_consumption_share
            when 'waste' then coalesce(companies.waste_t / companies.revenue_eur * 1e6, companies.waste_intensity)
            when 'water'
                then coalesce(companies.water_consumed_m3 / companies.revenue_eur * 1e6, companies.water_intensity)
            when 'tax' then companies.tax_rate
            when 'women_on_board' then companies.board_women_share
        end as level,
        case kpis.kpi
            when 'emissions' then companies.scope_12_tco2e
            when 'renewable_energy' then companies.renewable_energy_consumed_gwh
            when 'waste' then companies.waste_t
            when 'water' then companies.water_consumed_m3
            when 'tax' then companies.tax_paid
        end as quantity
    from companies
    cross join {{ ref('impact_kpi_definitions') }} as kpis
),

terms as (
    select
        netted.snapshot_key,
        netted.as_of_date,
        netted.net_value_eur,
        inputs.sort_order,
        inputs.level,
        netted.ownership * inputs.quantity as owned
    from {{ ref('int_positions_netted') }} as netted
    inner join inputs on netted.profile_key = inputs.profile_key
    where netted.basis = 'snapshot' and {{ is_stale('netted.as_of_date') }}
)

select
    snapshot_key,
    as_of_date,
    sort_order,
    {{ exact_sum('net_value_eur') }} as company_eur,
    {{ exact_sum('net_value_eur * level') }} as weighted_level,
    {{ exact_sum('case when level is not null then net_value_eur end') }} as level_eur,
    {{ exact_sum('owned') }} as owned,
    {{ exact_sum('case when owned is not null then net_value_eur end') }} as owned_eur
from terms
group by snapshot_key, as_of_date, sort_order
