{{ config(materialized='ephemeral') }}

-- A derivative that counts at its market value is no position in its underlying, but it still exposes the fund to it.

with lines as (
    select
        snapshots.portfolio_id, snapshots.as_of_date, securities.security_id,
        coalesce(parents.parent_key, securities.underlying_key) as investee_key,
        min(securities.name) as name,
        {{ exact_sum('paths.scale * holdings.exposure_eur') }} as exposure_eur,
        max(snapshots.nav_eur) as nav_eur,
        bool_or(snapshots.is_notional) as is_notional
    from {{ ref('int_holdings_valued') }} as holdings
    inner join {{ ref('int_securities_resolved') }} as securities on holdings.security_key = securities.security_key
    inner join {{ ref('int_paths_walked') }} as paths
        on holdings.portfolio_id = paths.holder_id and holdings.as_of_date = paths.holder_date
    inner join {{ ref('int_snapshots') }} as snapshots
        on paths.portfolio_id = snapshots.portfolio_id and paths.as_of_date = snapshots.as_of_date
    left join {{ ref('int_issuers_inheriting') }} as parents
        on snapshots.data_key = parents.data_key and securities.underlying_key = parents.investee_key
    where securities.has_underlying and paths.status = 'held' and snapshots.basis = 'snapshot'
    group by 1, 2, 3, 4
),

netted as (
    select
        *,
        case
            when investee_key is null then exposure_eur
            else {{ exact_sum('exposure_eur', over='(partition by portfolio_id, as_of_date, investee_key)') }}
        end as net_exposure_eur
    from lines
)

select
    netted.portfolio_id, netted.as_of_date, netted.security_id, netted.name,
    coalesce(names.investee_id, 'security:' || netted.security_id) as investee_id,
    netted.exposure_eur is not null as has_exposure,
    case when not netted.is_notional then netted.exposure_eur end as exposure_eur,
    coalesce(netted.exposure_eur / nullif(netted.nav_eur, 0), 0) as exposure_share
from netted
left join {{ ref('int_investees_named') }} as names on netted.investee_key = names.investee_key
where netted.exposure_eur is null or (netted.exposure_eur > 0 and netted.net_exposure_eur > 0)
