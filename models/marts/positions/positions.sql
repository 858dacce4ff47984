{{ config(materialized='view', meta={'is_always_fetched': true}) }}

select
    positions.portfolio_id, positions.as_of_date, positions.security_id, positions.name, positions.issuer_id,
    positions.investee_id, positions.asset_class, positions.investee_class, positions.bond_label,
    case when not positions.is_notional then positions.value_eur end as value_eur,
    positions.real_net_eur as net_value_eur,
    positions.net_share, positions.match_route, positions.look_through_path, positions.holdings_date,
    positions.source_file, positions.source_row, investees.sector, positions.country, positions.is_eu_green_bond,
    positions.taxonomy_proceeds_share
from {{ ref('int_positions') }} as positions
left join {{ ref('int_investees_enriched') }} as investees on positions.profile_key = investees.profile_key
where positions.basis = 'snapshot'
