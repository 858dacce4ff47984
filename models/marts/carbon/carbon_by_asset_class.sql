-- Each class on its own covered value, so that holding more of one never makes another look cleaner.

with classes as (
    select
        snapshot_key,
        asset_class,
        {{ exact_sum('value_eur') }} as value_eur,
        {{ exact_sum('financed_tco2e') }} as financed_tco2e,
        {{ exact_sum('covered_eur') }} / nullif({{ exact_sum('value_eur') }}, 0) as coverage_share,
        {{ exact_sum('financed_tco2e') }} / nullif({{ exact_sum('covered_eur') }}, 0) * 1e6 as footprint,
        {{ exact_sum('weighted_intensity') }} / nullif({{ exact_sum('intensity_eur') }}, 0) as waci,
        {{ exact_sum('coalesce(intensity_eur, 0)') }} / nullif({{ exact_sum('value_eur') }}, 0) as waci_coverage_share,
        {{ exact_sum('weighted_score') }} / nullif({{ exact_sum('scored_eur') }}, 0) as pcaf_score,
        {{ exact_sum('coalesce(scored_eur, 0)') }} / nullif({{ exact_sum('value_eur') }}, 0) as pcaf_coverage_share,
        {{ exact_sum('coalesce(peer_estimate_eur, 0)') }} / nullif({{ exact_sum('value_eur') }}, 0)
            as peer_estimate_share
    from {{ ref('int_carbon_sectors_summed') }}
    group by snapshot_key, asset_class
),

effects as (
    select
        portfolio_id, as_of_date, asset_class,
        {{ exact_sum('sector_effect') }} as sector_effect,
        {{ exact_sum('selection_effect') }} as selection_effect
    from {{ ref('carbon_attribution') }}
    group by portfolio_id, as_of_date, asset_class
)

select
    snapshots.portfolio_id,
    snapshots.as_of_date,
    own.asset_class,
    case when not snapshots.is_notional then own.value_eur end as value_eur,
    case when not snapshots.is_notional then own.financed_tco2e end as financed_tco2e,
    own.coverage_share, own.footprint, own.waci, own.waci_coverage_share, own.pcaf_score, own.pcaf_coverage_share,
    own.peer_estimate_share,
    benchmarks.benchmark_id,
    other.footprint as benchmark_footprint,
    other.waci as benchmark_waci,
    other.coverage_share as benchmark_coverage_share,
    effects.sector_effect,
    effects.selection_effect,
    snapshots.is_whole
from classes as own
inner join {{ ref('int_snapshots') }} as snapshots on own.snapshot_key = snapshots.snapshot_key
left join {{ ref('int_benchmarks_dated') }} as benchmarks on own.snapshot_key = benchmarks.snapshot_key
left join classes as other on benchmarks.benchmark_key = other.snapshot_key and own.asset_class = other.asset_class
left join effects
    on
        snapshots.portfolio_id = effects.portfolio_id and snapshots.as_of_date = effects.as_of_date
        and own.asset_class = effects.asset_class
