with totals as (
    select snapshot_key, {{ exact_sum('net_value_eur') }} as all_eur
    from {{ ref('int_positions_summed') }}
    group by snapshot_key
)

select
    positions.portfolio_id,
    positions.as_of_date,
    positions.security_id,
    positions.name,
    positions.issuer_id,
    positions.investee_id,
    positions.asset_class,
    positions.investee_class,
    positions.bond_label,
    case when not snapshots.is_notional then positions.value_eur end as value_eur,
    case when not snapshots.is_notional then positions.net_value_eur end as net_value_eur,
    positions.net_value_eur / totals.all_eur as net_share,
    positions.match_route,
    positions.look_through_path,
    positions.holdings_date,
    positions.source_file,
    positions.source_row,
    profiles.sector,
    names.country,
    positions.is_eu_green_bond,
    positions.taxonomy_proceeds_share
from {{ ref('int_positions') }} as positions
inner join {{ ref('int_snapshots') }} as snapshots on positions.snapshot_key = snapshots.snapshot_key
left join totals on positions.snapshot_key = totals.snapshot_key
left join {{ ref('int_investees_profiled') }} as profiles
    on {{ key_of('positions.data_key', 'positions.investee_key', 'positions.investee_class') }} = profiles.profile_key
left join {{ ref('int_investees_named') }} as names on positions.investee_key = names.investee_key
where positions.basis = 'snapshot'
