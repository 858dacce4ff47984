with scaled as (
    select
        snapshots.snapshot_key,
        snapshots.portfolio_id,
        snapshots.as_of_date,
        kpis.*,
        sums.weighted_level / sums.level_eur as average_level,
        coalesce(sums.level_eur, 0) / sums.company_eur as level_coverage,
        coalesce(sums.owned_eur, 0) / sums.company_eur as owned_coverage,
        coalesce(sums.estimated_level_eur, 0) / sums.company_eur as level_estimated,
        coalesce(sums.estimated_owned_eur, 0) / sums.company_eur as owned_estimated,
        case when snapshots.nav_eur > 0 then coalesce(sums.company_eur, 0) / snapshots.nav_eur end as company_share,
        settings.impact_basis,
        sums.owned * 1e6 / case
            when settings.impact_basis = 'extrapolated' then sums.owned_eur
            when snapshots.nav_eur > 0 then snapshots.nav_eur
        end as per_million
    from {{ ref('int_snapshots') }} as snapshots
    cross join {{ ref('impact_kpi_definitions') }} as kpis
    cross join {{ ref('stg_firm__settings') }} as settings
    left join {{ ref('int_impact_summed') }} as sums
        on snapshots.snapshot_key = sums.snapshot_key and kpis.sort_order = sums.sort_order
    where snapshots.basis = 'snapshot'
),

figures as (
    select
        *,
        case when kpi = 'emissions' then per_million else average_level end as value,
        case when kpi = 'emissions' then owned_coverage else level_coverage end as coverage_share,
        case when impact_kind != 'none' then owned_coverage end as per_million_coverage_share,
        case when kpi = 'emissions' then owned_estimated else level_estimated end as peer_estimate_share,
        case when impact_kind != 'none' then owned_estimated end as per_million_peer_estimate_share
    from scaled
)

select
    own.portfolio_id,
    own.as_of_date,
    own.kpi,
    own.sort_order,
    own.value,
    own.value_unit as unit,
    own.per_million,
    own.coverage_share,
    own.per_million_coverage_share,
    own.company_share,
    benchmarks.benchmark_id,
    benchmarks.benchmark_date,
    other.value as benchmark_value,
    other.per_million as benchmark_per_million,
    other.coverage_share as benchmark_coverage_share,
    other.per_million_coverage_share as benchmark_per_million_coverage_share,
    own.value - other.value as difference,
    (own.value - other.value) / nullif(abs(other.value), 0) as relative_difference,
    case when own.better = 'lower' then own.value < other.value else own.value > other.value end as is_better,
    case
        when own.value is null or other.value is null then 'There is no comparison with a benchmark.'
        when own.value = other.value then 'The fund equals its benchmark.'
        when (own.better = 'lower') = (own.value < other.value) then 'The fund does better than its benchmark.'
        else 'The fund does worse than its benchmark.'
    end as verdict,
    case own.impact_kind
        when 'difference' then other.per_million - own.per_million
        when 'own' then own.per_million
    end as impact_per_million,
    own.impact_unit,
    own.impact_kind,
    own.impact_basis,
    own.peer_estimate_share,
    own.per_million_peer_estimate_share,
    other.peer_estimate_share as benchmark_peer_estimate_share,
    other.per_million_peer_estimate_share as benchmark_per_million_peer_estimate_share
from figures as own
left join {{ ref('int_benchmarks_dated') }} as benchmarks on own.snapshot_key = benchmarks.snapshot_key
left join figures as other on benchmarks.benchmark_key = other.snapshot_key and own.kpi = other.kpi
