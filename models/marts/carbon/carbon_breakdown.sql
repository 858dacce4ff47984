{{ config(materialized='view') }}

-- Financed emissions cut four ways. Each dimension adds up to the total.

{% set weights = ['equity', 'corporate_bond', 'sovereign_bond'] %}

with mixes as (
    select
        *,
        coalesce(equity_weight, 0) + coalesce(corporate_bond_weight, 0) + coalesce(sovereign_bond_weight, 0) as invested
    from {{ ref('int_funds_figured') }}
    where metric_id = 'scope_12'
),

-- Cash in a fund emits nothing, so its emissions go to the three classes in their proportions.
fund_parts as (
    {% for weight in weights %}
        select profile_key, 'fund_{{ weight }}' as member, {{ weight }}_weight / invested as part
        from mixes
        where {{ weight }}_weight > 0
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

dimensions as (
    {% for dimension in ['issuer', 'sector', 'country', 'asset_type'] %}
        select '{{ dimension }}' as dimension {{ 'union all' if not loop.last }}
    {% endfor %}
),

members as (
    select
        financed.*,
        dimensions.dimension,
        coalesce(fund_parts.part, 1) as part,
        case
            when dimensions.dimension = 'issuer' then names.investee_id
            when dimensions.dimension = 'country' then coalesce(names.country, 'Unknown')
            when dimensions.dimension = 'asset_type' then coalesce(fund_parts.member, financed.asset_group)
            when financed.asset_group = 'sovereign' then 'Sovereigns'
            when financed.asset_group = 'fund' then 'Funds'
            when financed.asset_group = 'real_estate' then 'Buildings'
            else coalesce(financed.sector, 'Unknown')
        end as member,
        case when dimensions.dimension = 'issuer' then names.investee_name end as member_name
    from {{ ref('int_carbon_financed') }} as financed
    inner join {{ ref('int_investees_named') }} as names on financed.investee_key = names.investee_key
    cross join dimensions
    left join fund_parts on financed.profile_key = fund_parts.profile_key and dimensions.dimension = 'asset_type'
),

summed as (
    select
        snapshot_key, portfolio_id, as_of_date, dimension, member, member_name,
        {{ exact_sum('part * net_value_eur') }} as value_eur,
        {{ exact_sum('part * covered_eur') }} as covered_eur,
        {{ exact_sum('case when is_peer_estimate then covered_eur end') }} as peer_estimate_eur,
        {{ exact_sum('part * financed_tco2e') }} as financed_tco2e
    from members
    group by snapshot_key, portfolio_id, as_of_date, dimension, member, member_name
)

select
    summed.portfolio_id,
    summed.as_of_date,
    summed.dimension,
    summed.member,
    coalesce(summed.member_name, countries.name, summed.member) as member_name,
    case when not snapshots.is_notional then summed.value_eur end as value_eur,
    case when snapshots.nav_eur > 0 then summed.value_eur / snapshots.nav_eur end as nav_share,
    summed.covered_eur / nullif(summed.value_eur, 0) as coverage_share,
    case when not snapshots.is_notional then summed.financed_tco2e end as financed_tco2e,
    case when snapshots.nav_eur > 0 then summed.financed_tco2e / snapshots.nav_eur * 1e6 end as footprint,
    coalesce(summed.peer_estimate_eur, 0) / nullif(summed.value_eur, 0) as peer_estimate_share
from summed
inner join {{ ref('int_snapshots') }} as snapshots on summed.snapshot_key = snapshots.snapshot_key
left join {{ ref('countries') }} as countries on summed.dimension = 'country' and summed.member = countries.country
