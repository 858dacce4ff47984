{{ config(materialized='view') }}

with contexts as (
    select * from {{ ref('int_snapshots') }}
    where basis = 'snapshot'
)

select
    financed.portfolio_id,
    financed.as_of_date,
    financed.asset_group,
    names.investee_id,
    names.investee_name,
    financed.sector,
    names.country,
    case when not contexts.is_notional then financed.net_value_eur end as net_value_eur,
    case when not contexts.is_notional then financed.covered_eur end as covered_eur,
    case when not contexts.is_notional then financed.amount_eur end as amount_eur,
    financed.base_eur,
    financed.emissions_tco2e,
    case when not contexts.is_notional then financed.financed_tco2e end as financed_tco2e,
    case when contexts.nav_eur > 0 then financed.financed_tco2e / contexts.nav_eur * 1e6 end as footprint,
    case when contexts.nav_eur > 0 then financed.net_value_eur / contexts.nav_eur end as nav_share,
    financed.intensity,
    financed.pcaf_score,
    case
        when financed.asset_group = 'fund' and financed.financed_tco2e is null
            then 'no holdings or fund-level figure'
        when financed.own_coverage < 1 then 'the fund covers only a part'
        when financed.financed_tco2e is not null then null
        when financed.asset_group = 'sovereign' and financed.emissions_tco2e is null then 'no emissions with PPP GDP'
        when financed.emissions_tco2e is null then 'no scope 1 and 2 emissions'
        when financed.asset_group = 'sovereign' and financed.base_eur is null then 'no USD rate'
        when financed.stated_base_eur is null and financed.asset_group = 'real_estate' then 'no asset_value'
        when financed.stated_base_eur is null then 'no EVIC'
        else 'ownership above 100%'
    end as gap_reason,
    coalesce(
        emissions.input_fields,
        financed.estimate_fields || case when financed.pcaf_score = 4 then ', revenue' else '' end
    ) as input_fields,
    emissions.fact_date as data_date,
    loads.source_file,
    emissions.source_row,
    financed.is_peer_estimate
from {{ ref('int_carbon_financed') }} as financed
inner join contexts on financed.snapshot_key = contexts.snapshot_key
inner join {{ ref('int_investees_named') }} as names on financed.investee_key = names.investee_key
left join {{ ref('int_values_derived') }} as emissions
    on
        financed.as_of_date = emissions.data_date and contexts.data_key = emissions.data_key
        and financed.investee_key = emissions.investee_key
        and emissions.field = case financed.asset_group
            when 'sovereign' then 'tco2e_per_ppp_usd'
            when 'fund' then 'best_scope_12_per_million'
            else 'best_scope_12_tco2e'
        end
left join {{ ref('stg_firm__loads') }} as loads on emissions.load_id = loads.load_id
