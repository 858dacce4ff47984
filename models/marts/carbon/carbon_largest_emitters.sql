-- The companies with which to engage: the twenty that finance most, and whether each has a target.

with ranked as (
    select
        snapshot_key, profile_key, investee_key, sector, financed_tco2e, is_peer_estimate,
        financed_tco2e / {{ exact_sum('financed_tco2e', '(partition by snapshot_key)') }} as emissions_share
    from {{ ref('int_carbon_financed') }}
    where asset_group = 'corporate' and financed_tco2e > 0
),

placed as (
    select
        ranked.*, names.investee_id, names.investee_name,
        row_number() over (partition by ranked.snapshot_key order by ranked.financed_tco2e desc, names.investee_id)
            as place
    from ranked
    inner join {{ ref('int_investees_named') }} as names on ranked.investee_key = names.investee_key
)

select
    snapshots.portfolio_id,
    snapshots.as_of_date,
    cast(placed.place as int) as place,
    placed.investee_id, placed.investee_name, placed.sector,
    case when not snapshots.is_notional then placed.financed_tco2e end as financed_tco2e,
    placed.emissions_share,
    placed.is_peer_estimate,
    investees.has_sbti_1_5_target = 1 as has_sbti_1_5_target,
    investees.lacks_carbon_reduction_initiatives = 0 as has_reduction_initiatives
from placed
inner join {{ ref('int_snapshots') }} as snapshots on placed.snapshot_key = snapshots.snapshot_key
inner join {{ ref('int_investees_enriched') }} as investees on placed.profile_key = investees.profile_key
where placed.place <= 20
