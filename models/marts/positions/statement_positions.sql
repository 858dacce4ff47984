{{ config(materialized='view') }}

select
    positions.portfolio_id, positions.as_of_date, positions.security_id, positions.name, positions.issuer_id,
    positions.investee_id, positions.asset_class,
    case when not positions.is_notional then positions.unrepriced_eur end as unrepriced_eur,
    case when not positions.is_notional then positions.value_eur end as value_eur,
    positions.real_net_eur as net_value_eur,
    positions.is_repriced, positions.match_route, positions.look_through_path, positions.source_file,
    positions.source_row, positions.investee_class, positions.net_share, investees.sector, positions.country,
    positions.basis as issuer_basis,
    positions.data_date as issuer_date
from {{ ref('int_positions') }} as positions
left join {{ ref('int_investees_enriched') }} as investees on positions.profile_key = investees.profile_key
where positions.is_in_statement
