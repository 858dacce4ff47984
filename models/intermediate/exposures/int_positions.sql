{{ config(materialized='view') }}

-- Each line with its names and its part of the investee's net value, which is spread over the long lines pro rata.

with totals as (
    select snapshot_key, {{ exact_sum('net_value_eur') }} as all_eur
    from {{ ref('int_positions_summed') }}
    group by snapshot_key
),

-- Most positions have no short line and keep all their value, so the large join is spared.
shorted as (
    select distinct snapshot_key, profile_key from {{ ref('int_lines_looked_through') }}
    where value_eur < 0
),

kept as (
    select snapshot_key, profile_key, kept_share, outright_kept_share from {{ ref('int_positions_netted') }}
    where kept_share < 1
),

described as (
    select
        snapshots.basis, snapshots.portfolio_id, snapshots.as_of_date, snapshots.data_date, snapshots.is_notional,
        snapshots.is_in_statement, snapshots.is_judged, snapshots.data_key,
        lines.snapshot_key, lines.profile_key, lines.investee_key, lines.investee_class,
        names.investee_id, names.country, securities.name, securities.issuer_id, securities.bond_label,
        securities.is_eu_green_bond, securities.taxonomy_proceeds_share, securities.look_through_portfolio_id,
        coalesce(securities.security_id, lines.balance_id) as security_id,
        coalesce(securities.asset_class, lines.investee_class) as asset_class,
        case when lines.is_inherited then 'parent' else coalesce(securities.match_route, 'no_issuer') end
            as match_route,
        paths.path as look_through_path,
        paths.holder_date as holdings_date,
        lines.unrepriced_eur, lines.value_eur, lines.is_repriced, lines.source_file, lines.source_row,
        lines.outright_share, totals.all_eur,
        case
            when lines.value_eur <= 0 then 0e0
            when shorted.profile_key is null then lines.value_eur
            else lines.value_eur * coalesce(kept.kept_share, 0)
        end as net_value_eur,
        lines.outright_share * greatest(coalesce(kept.outright_kept_share, 1), 0) as owned_fraction
    from {{ ref('int_lines_looked_through') }} as lines
    inner join {{ ref('int_snapshots') }} as snapshots on lines.snapshot_key = snapshots.snapshot_key
    inner join {{ ref('int_investees_named') }} as names on lines.investee_key = names.investee_key
    left join {{ ref('int_paths_walked') }} as paths on lines.path_key = paths.path_key
    left join {{ ref('int_securities_resolved') }} as securities on lines.security_key = securities.security_key
    left join totals on lines.snapshot_key = totals.snapshot_key
    left join shorted on lines.snapshot_key = shorted.snapshot_key and lines.profile_key = shorted.profile_key
    left join kept on lines.snapshot_key = kept.snapshot_key and lines.profile_key = kept.profile_key
)

select
    *,
    net_value_eur / all_eur as net_share,
    -- Weights without a NAV have no amounts to show.
    case when not is_notional then net_value_eur end as real_net_eur,
    -- The label that the tests of Article 2(17) see: only a bond can carry one.
    case when asset_class in ('equity', 'derivative') then 'none' else coalesce(bond_label, 'none') end as label,
    -- The Taxonomy-aligned share that the security has for itself, under Article 17(1).
    case
        when asset_class in ('equity', 'cash', 'derivative') then null
        when is_eu_green_bond then coalesce(taxonomy_proceeds_share, 1e0)
        -- An ordinary bond that ties none of its proceeds is a claim on the whole company.
        when taxonomy_proceeds_share > 0 or bond_label is not null then taxonomy_proceeds_share
    end as stated_fraction
from described
