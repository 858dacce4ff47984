{{ config(materialized='view') }}

-- The emissions that each net position finances: its amount over a base, times the emissions that go with that base.
-- The base is a company's EVIC, a country's GDP at purchasing power parity, or EUR 1m of a fund.

with funds as (
    select * from {{ ref('int_funds_figured') }}
    where coverage_share > 0
),

investees as (
    select
        investees.subject_key,
        investees.sector,
        case investees.investee_class when 'company' then 'corporate' else investees.investee_class end as asset_group,
        case investees.investee_class
            when 'company' then investees.evic_eur
            when 'sovereign' then investees.gdp_ppp_usd / usd.per_eur
            else 1e6
        end as base_eur,
        case investees.investee_class
            when 'company' then investees.best_scope_12_tco2e
            when 'sovereign' then investees.tco2e_per_ppp_usd * investees.gdp_ppp_usd
            else scope_12.figure
        end as emissions_tco2e,
        case when investees.investee_class = 'company' then investees.scope_3_tco2e else scope_3.figure end
            as scope_3_tco2e,
        case
            when investees.investee_class = 'sovereign'
                then (investees.tco2e_per_ppp_usd + investees.land_use_tco2e_per_ppp_usd) * investees.gdp_ppp_usd
        end as with_land_use_tco2e,
        case
            when investees.investee_class = 'company'
                then coalesce(investees.best_scope_12_tco2e / investees.revenue_eur * 1e6, investees.scope_12_intensity)
        end as intensity,
        case when investees.investee_class = 'company' then investees.pcaf_score end as pcaf_score,
        investees.is_book_value or (investees.investee_class = 'sovereign' and investees.is_co2_only) as is_fallback,
        coalesce(scope_12.coverage_share, 1) as own_coverage,
        coalesce(scope_3.coverage_share, 1) as own_scope_3_coverage
    from {{ ref('int_investees_profiled') }} as investees
    left join {{ ref('int_rates_dated') }} as usd on investees.data_date = usd.day and usd.currency = 'USD'
    left join funds as scope_12 on investees.subject_key = scope_12.subject_key and scope_12.metric_id = 'scope_12'
    left join funds as scope_3 on investees.subject_key = scope_3.subject_key and scope_3.metric_id = 'scope_3'
    where investees.is_held and investees.investee_class in ('company', 'sovereign', 'fund')
),

amounts as (
    select
        netted.snapshot_key,
        netted.portfolio_id,
        netted.as_of_date,
        netted.investee_key,
        netted.net_value_eur,
        investees.*,
        case
            when settings.bond_valuation = 'nominal' then coalesce(netted.net_nominal_eur, netted.net_value_eur)
            else netted.net_value_eur
        end as amount_eur
    from {{ ref('int_positions_netted') }} as netted
    inner join investees on netted.subject_key = investees.subject_key
    cross join {{ ref('stg_firm__settings') }} as settings
    where netted.basis = 'snapshot'
),

owned as (
    select
        *,
        case when asset_group = 'fund' or not {{ exceeds('amount_eur', 'base_eur') }} then amount_eur / base_eur end
            as ownership
    from amounts
)

select
    *,
    ownership * emissions_tco2e as financed_tco2e,
    ownership * scope_3_tco2e as financed_scope_3_tco2e,
    ownership * with_land_use_tco2e as financed_with_land_use_tco2e,
    case when ownership * emissions_tco2e is not null then net_value_eur * own_coverage else 0e0 end as covered_eur
from owned
