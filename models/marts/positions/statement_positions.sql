{{ config(materialized='view') }}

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
    case when not snapshots.is_notional then positions.unrepriced_eur end as unrepriced_eur,
    case when not snapshots.is_notional then positions.value_eur end as value_eur,
    case when not snapshots.is_notional then positions.net_value_eur end as net_value_eur,
    positions.is_repriced,
    positions.match_route,
    positions.look_through_path,
    positions.source_file,
    positions.source_row,
    positions.investee_class,
    positions.net_value_eur / totals.all_eur as net_share,
    profiles.sector,
    names.country,
    snapshots.basis as issuer_basis,
    snapshots.data_date as issuer_date
from {{ ref('int_positions') }} as positions
inner join {{ ref('int_snapshots') }} as snapshots on positions.snapshot_key = snapshots.snapshot_key
left join totals on positions.snapshot_key = totals.snapshot_key
left join {{ ref('int_investees_profiled') }} as profiles
    on {{ key_of('positions.data_key', 'positions.investee_key', 'positions.investee_class') }} = profiles.profile_key
left join {{ ref('int_investees_named') }} as names on positions.investee_key = names.investee_key
where snapshots.is_in_statement
