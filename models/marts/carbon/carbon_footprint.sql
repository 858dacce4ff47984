with asset_groups as (
    {% for asset_group in ['corporate', 'sovereign', 'fund', 'real_estate', 'total'] %}
        select '{{ asset_group }}' as asset_group {{ 'union all' if not loop.last }}
    {% endfor %}
),

summed as (
    select
        snapshots.snapshot_key as portfolio_key,
        snapshots.portfolio_id,
        snapshots.as_of_date as holdings_date,
        snapshots.is_notional,
        snapshots.is_whole,
        case when snapshots.nav_eur > 0 then snapshots.nav_eur end as nav_eur,
        asset_groups.asset_group as group_name,
        sums.*,
        -- Holding nothing of a group finances nothing; holding it without data finances an unknown amount.
        case when sums.value_eur is null then 0e0 else sums.financed_tco2e end as financed,
        case when sums.value_eur is null then 0e0 else sums.financed_tco2e * sums.value_eur / sums.covered_eur end
            as adjusted
    from {{ ref('int_snapshots') }} as snapshots
    cross join asset_groups
    left join {{ ref('int_carbon_summed') }} as sums
        on snapshots.snapshot_key = sums.snapshot_key and asset_groups.asset_group = sums.asset_group
    where snapshots.basis = 'snapshot'
),

figures as (
    select
        *,
        covered_eur / value_eur as coverage_share,
        financed / nav_eur * 1e6 as footprint,
        adjusted / nav_eur * 1e6 as adjusted_footprint,
        case when group_name != 'total' then financed_tco2e / nullif(covered_eur, 0) * 1e6 end as covered_footprint,
        weighted_intensity / intensity_eur as waci
    from summed
)

select
    own.portfolio_id,
    own.holdings_date as as_of_date,
    own.group_name as asset_group,
    case when not own.is_notional then own.financed end as financed_tco2e,
    own.coverage_share,
    case when not own.is_notional then own.adjusted end as adjusted_tco2e,
    own.footprint,
    own.adjusted_footprint,
    case when not own.is_notional then coalesce(own.value_eur, 0) end as value_eur,
    case when not own.is_notional then own.nav_eur end as nav_eur,
    case when not own.is_notional then own.scope_3_tco2e end as scope_3_tco2e,
    coalesce(own.scope_3_eur, 0) / own.value_eur as scope_3_coverage_share,
    case when not own.is_notional and own.group_name = 'sovereign' then own.with_land_use_tco2e end
        as with_land_use_tco2e,
    case when own.group_name = 'sovereign' then coalesce(own.with_land_use_eur, 0) / own.value_eur end
        as land_use_coverage_share,
    own.waci,
    coalesce(own.intensity_eur, 0) / own.value_eur as waci_coverage_share,
    own.weighted_score / nullif(own.scored_eur, 0) as pcaf_score,
    coalesce(own.scored_eur, 0) / own.value_eur as pcaf_coverage_share,
    coalesce(own.fallback_eur, 0) / own.value_eur as fallback_share,
    benchmarks.benchmark_id,
    benchmarks.benchmark_date,
    other.footprint as benchmark_footprint,
    other.adjusted_footprint as benchmark_adjusted_footprint,
    other.coverage_share as benchmark_coverage_share,
    other.waci as benchmark_waci,
    case
        when own.group_name = 'total'
            then 'Companies emit inside countries, so the total counts some emissions twice.'
    end as note,
    own.is_whole,
    coalesce(own.peer_estimate_eur, 0) / own.value_eur as peer_estimate_share,
    coalesce(own.scope_3_peer_estimate_eur, 0) / own.value_eur as scope_3_peer_estimate_share,
    coalesce(own.intensity_peer_estimate_eur, 0) / own.value_eur as waci_peer_estimate_share,
    coalesce(other.peer_estimate_eur, 0) / other.value_eur as benchmark_peer_estimate_share,
    own.covered_footprint,
    other.covered_footprint as benchmark_covered_footprint
from figures as own
left join {{ ref('int_benchmarks_dated') }} as benchmarks on own.portfolio_key = benchmarks.snapshot_key
left join figures as other on benchmarks.benchmark_key = other.portfolio_key and own.group_name = other.group_name
