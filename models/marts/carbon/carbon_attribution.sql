-- Why a class's footprint differs from the benchmark's, as Brinson and Fachler split a return: by holding more or less
-- of a sector, and by choosing other companies within it.

with sectors as (
    select
        snapshot_key, asset_class, sector,
        covered_eur / {{ exact_sum('covered_eur', '(partition by snapshot_key, asset_class)') }} as weight,
        financed_tco2e / covered_eur * 1e6 as footprint
    from {{ ref('int_carbon_sectors_summed') }}
    where asset_class in ('equity', 'corporate_bond') and covered_eur > 0
),

-- Sectors explain nothing where most of a class has none.
classes as (
    select snapshot_key, asset_class, {{ exact_sum('weight * footprint') }} as footprint
    from sectors
    group by snapshot_key, asset_class
    having coalesce(max(case when sector = 'Unknown' then weight end), 0) <= 0.5
),

pairs as (
    select dated.snapshot_key, dated.benchmark_key, own.asset_class, other.footprint as whole_footprint
    from {{ ref('int_benchmarks_dated') }} as dated
    inner join classes as own on dated.snapshot_key = own.snapshot_key
    inner join classes as other on dated.benchmark_key = other.snapshot_key and own.asset_class = other.asset_class
),

sides as (
    {% for key in ['snapshot_key', 'benchmark_key'] %}
        select
            pairs.snapshot_key, pairs.asset_class, pairs.whole_footprint, sectors.sector, sectors.weight,
            sectors.footprint,
            {{ 'true' if loop.first else 'false' }} as is_own
        from pairs
        inner join sectors on pairs.{{ key }} = sectors.snapshot_key and pairs.asset_class = sectors.asset_class
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

compared as (
    select
        snapshot_key, asset_class, sector, whole_footprint,
        coalesce(max(case when is_own then weight end), 0) as weight,
        coalesce(max(case when not is_own then weight end), 0) as benchmark_weight,
        max(case when is_own then footprint end) as footprint,
        max(case when not is_own then footprint end) as benchmark_footprint
    from sides
    group by snapshot_key, asset_class, sector, whole_footprint
),

-- To hold a sector that the benchmark lacks is a choice of weights. Companies without a sector are no such choice.
referenced as (
    select
        *,
        coalesce(benchmark_footprint, case when sector = 'Unknown' then whole_footprint else footprint end)
            as neutral_footprint
    from compared
)

select
    snapshots.portfolio_id, snapshots.as_of_date, referenced.asset_class, referenced.sector, referenced.weight,
    referenced.benchmark_weight, referenced.footprint, referenced.benchmark_footprint,
    (referenced.weight - referenced.benchmark_weight) * (referenced.neutral_footprint - referenced.whole_footprint)
        as sector_effect,
    coalesce(referenced.weight * (referenced.footprint - referenced.neutral_footprint), 0) as selection_effect
from referenced
inner join {{ ref('int_snapshots') }} as snapshots on referenced.snapshot_key = snapshots.snapshot_key
