{{ config(materialized='view') }}

-- Each line with its part of the investee's net value, which is spread over the long lines pro rata.

select
    lines.basis,
    lines.portfolio_id,
    lines.as_of_date,
    lines.snapshot_key,
    lines.data_key,
    lines.security_key,
    lines.security_id,
    securities.name,
    lines.asset_class,
    securities.bond_label,
    securities.is_eu_green_bond,
    securities.taxonomy_proceeds_share,
    securities.issuer_id,
    lines.investee_key,
    lines.investee_class,
    coalesce(lines.other_investee_id, securities.investee_id) as investee_id,
    lines.match_route,
    lines.path as look_through_path,
    lines.holder_date as holdings_date,
    lines.unrepriced_eur,
    lines.value_eur,
    case when lines.value_eur > 0 and netted.kept_share > 0 then lines.value_eur * netted.kept_share else 0e0 end
        as net_value_eur,
    lines.is_repriced,
    lines.source_file,
    lines.source_row
from {{ ref('int_lines_looked_through') }} as lines
left join {{ ref('int_securities_resolved') }} as securities on lines.security_key = securities.security_key
left join {{ ref('int_positions_netted') }} as netted
    on
        lines.as_of_date = netted.as_of_date and lines.snapshot_key = netted.snapshot_key
        and lines.investee_key = netted.investee_key and lines.investee_class = netted.investee_class
