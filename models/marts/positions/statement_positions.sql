{{ config(materialized='view') }}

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
    positions.source_row
from {{ ref('int_positions') }} as positions
inner join {{ ref('int_snapshots') }} as snapshots on positions.snapshot_key = snapshots.snapshot_key
where snapshots.is_in_statement
