{{ config(materialized='view') }}

-- The emissions that each net position finances: its amount over a base, times the emissions that go with that base.
-- The base is a company's EVIC, a country's GDP at purchasing power parity, a building's value, or EUR 1m of a fund
-- or of a company that has an estimate and no EVIC.

with funds as (
    select * from {{ ref('int_funds_figured') }}
    where coverage_share > 0
),

-- The NAV of the same date as a fund's figure, which turns it back into the whole fund's tonnes.
fund_navs as (
    select funds.profile_key, navs.number_value / series.per_eur as nav_eur
    from funds
    inner join {{ ref('int_facts') }} as navs on funds.investee_key = navs.investee_key and navs.field = 'fund_nav'
    inner join {{ ref('int_series_ranked') }} as series
        on funds.data_key = series.data_key and navs.series_key = series.series_key
    cross join {{ ref('stg_firm__settings') }} as settings
    where
        funds.metric_id = 'scope_12'
        and abs({{ days_between('navs.fact_date', 'funds.fact_date') }}) <= settings.price_max_age_days
    qualify
        row_number() over (
            partition by funds.profile_key
            order by abs({{ days_between('navs.fact_date', 'funds.fact_date') }}), series.preference
        ) = 1
),

estimates as (
    select
        profile_key,
        bool_or(is_per_million_held and number_value is not null) as is_per_million_held,
        {{ of_field('best_scope_12_tco2e') }} as scope_12_tco2e,
        {{ of_field('best_scope_12_tco2e', 'intensity') }} as intensity,
        {{ of_field('best_scope_12_tco2e', 'pcaf_score') }} as pcaf_score,
        {{ of_field('best_scope_12_tco2e', 'input_fields') }} as input_fields,
        {{ of_field('best_scope_12_tco2e', 'modelled_share') }} as modelled_share,
        {{ of_field('scope_3_tco2e') }} as scope_3_tco2e
    from {{ ref('int_estimates_completed') }}
    where field in ('best_scope_12_tco2e', 'scope_3_tco2e')
    group by profile_key
),

investees as (
    select
        investees.profile_key,
        investees.sector,
        case investees.investee_class when 'company' then 'corporate' else investees.investee_class end as asset_group,
        case investees.investee_class
            when 'sovereign' then investees.gdp_ppp_usd / usd.per_eur
            when 'fund' then 1e6
            else coalesce(investees.base_eur, case when estimates.is_per_million_held then 1e6 end)
        end as stated_base_eur,
        fund_navs.nav_eur as fund_nav_eur,
        case investees.investee_class
            when 'sovereign' then investees.tco2e_per_ppp_usd * investees.gdp_ppp_usd
            when 'fund' then scope_12.figure
            else coalesce(investees.scope_12_tco2e, estimates.scope_12_tco2e)
        end as emissions_tco2e,
        case
            when investees.investee_class in ('company', 'real_estate')
                then coalesce(investees.scope_3_tco2e, estimates.scope_3_tco2e)
            else scope_3.figure
        end as scope_3_tco2e,
        case
            when investees.investee_class = 'sovereign'
                then (investees.tco2e_per_ppp_usd + investees.land_use_tco2e_per_ppp_usd) * investees.gdp_ppp_usd
        end as with_land_use_tco2e,
        case when investees.investee_class = 'company' then investees.scope_12_intensity end as own_intensity,
        estimates.intensity as estimated_intensity,
        estimates.scope_12_tco2e is not null as is_peer_estimate,
        estimates.scope_3_tco2e is not null as is_scope_3_peer_estimate,
        coalesce(estimates.is_per_million_held, false) as is_per_million_held,
        estimates.input_fields as estimate_fields,
        coalesce(estimates.modelled_share, 0) as modelled_share,
        {{ key_of(
            'estimates.pcaf_score', 'coalesce(estimates.is_per_million_held, false)',
            kind_of_fields('coalesce(estimates.input_fields, emissions.input_fields)'),
            "coalesce(coalesce(emissions.quality, scope_12.quality) = 'estimated', false)",
            'coalesce(scopes.is_scope_1_estimated, false)', 'coalesce(scopes.is_scope_2_estimated, false)'
        ) }} as datum_kind,
        case when estimates.is_per_million_held then 0 when investees.is_book_value then 1 else 2 end as base_kind,
        case when investees.investee_class = 'company' then coalesce(investees.pcaf_score, estimates.pcaf_score) end
            as pcaf_score,
        investees.is_book_value or (investees.investee_class = 'sovereign' and investees.is_co2_only) as is_fallback,
        coalesce(scope_12.coverage_share, 1) as own_coverage,
        coalesce(scope_3.coverage_share, 1) as own_scope_3_coverage
    from {{ ref('int_investees_enriched') }} as investees
    left join {{ ref('int_rates_dated') }} as usd on investees.data_date = usd.day and usd.currency = 'USD'
    left join funds as scope_12 on investees.profile_key = scope_12.profile_key and scope_12.metric_id = 'scope_12'
    left join funds as scope_3 on investees.profile_key = scope_3.profile_key and scope_3.metric_id = 'scope_3'
    left join fund_navs on investees.profile_key = fund_navs.profile_key
    left join estimates on investees.profile_key = estimates.profile_key
    left join {{ ref('int_values_derived') }} as emissions
        on
            investees.data_key = emissions.data_key and investees.investee_key = emissions.investee_key
            and emissions.field
            = case investees.investee_class when 'sovereign' then 'tco2e_per_ppp_usd' else 'best_scope_12_tco2e' end
    left join {{ ref('int_scopes_described') }} as scopes
        on investees.data_key = scopes.data_key and investees.investee_key = scopes.investee_key
    where investees.is_held
),

amounts as (
    select
        netted.snapshot_key,
        netted.portfolio_id,
        netted.as_of_date,
        netted.investee_key,
        netted.net_value_eur,
        investees.*,
        -- A building is revalued between its valuations, so its value is the one that the stake implies.
        case
            when investees.asset_group = 'real_estate' then netted.net_value_eur / netted.ownership
            else investees.stated_base_eur
        end as base_eur,
        case
            when settings.bond_valuation = 'nominal' then coalesce(netted.net_nominal_eur, netted.net_value_eur)
            else netted.net_value_eur
        end as amount_eur
    from {{ ref('int_positions_netted') }} as netted
    inner join investees on netted.profile_key = investees.profile_key
    cross join {{ ref('stg_firm__settings') }} as settings
    where netted.basis = 'snapshot'
),

owned as (
    select
        *,
        case
            when asset_group = 'fund' or is_per_million_held or not {{ exceeds('amount_eur', 'base_eur') }}
                then amount_eur / base_eur
        end as ownership
    from amounts
)

select
    *,
    coalesce(own_intensity, estimated_intensity) as intensity,
    ownership * emissions_tco2e as financed_tco2e,
    ownership * scope_3_tco2e as financed_scope_3_tco2e,
    ownership * with_land_use_tco2e as financed_with_land_use_tco2e,
    case when ownership * emissions_tco2e is not null then net_value_eur * own_coverage else 0e0 end as covered_eur
from owned
