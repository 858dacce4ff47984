-- Where files describe one security differently, the name and class that were held last stand for it.

with last_dates as (
    select security_key, max(as_of_date) as as_of_date
    from {{ ref('int_holdings_valued') }}
    group by security_key
),

last_held as (
    select resolved.security_id, resolved.name, resolved.asset_class, max(last_dates.as_of_date) as as_of_date
    from {{ ref('int_securities_resolved') }} as resolved
    inner join last_dates on resolved.security_key = last_dates.security_key
    group by resolved.security_id, resolved.name, resolved.asset_class
),

loaded as (
    select
        resolved.security_id, described.isin, resolved.name, resolved.asset_class, resolved.bond_label,
        resolved.is_eu_green_bond, resolved.investee_id, resolved.match_route, resolved.look_through_portfolio_id,
        resolved.taxonomy_proceeds_share
    from {{ ref('int_securities_resolved') }} as resolved
    inner join {{ ref('int_securities_described') }} as described on resolved.security_key = described.security_key
    left join last_held
        on
            resolved.security_id = last_held.security_id and resolved.asset_class = last_held.asset_class
            and resolved.name is not distinct from last_held.name
    qualify
        row_number() over (
            partition by resolved.security_id
            order by
                last_held.as_of_date desc nulls last, resolved.doubt is not null, described.isin nulls last,
                resolved.investee_id, resolved.asset_class, resolved.bond_label nulls last, resolved.name nulls last,
                resolved.is_eu_green_bond nulls last, resolved.match_route,
                resolved.look_through_portfolio_id nulls last, resolved.taxonomy_proceeds_share nulls last
        ) = 1
),

-- The lines that look-through adds, so that value in equals value out.
balances as (
    select
        'OTHER:' || holder_id as security_id, 'Unlisted part of ' || holder_id as name, 'other' as asset_class,
        'other:' || holder_id as investee_id
    from {{ ref('int_paths_walked') }}
    where status = 'held' and depth > 0
    union distinct
    select 'FUNDING:' || holder_id, 'Cash that funds the derivatives of ' || holder_id, 'cash', 'cash'
    from {{ ref('int_paths_walked') }}
    where status = 'held' and funding_eur != 0
)

select * from loaded
union all
select
    balances.security_id, null as isin, balances.name, balances.asset_class, null as bond_label,
    null as is_eu_green_bond, balances.investee_id, 'no_issuer' as match_route, null as look_through_portfolio_id,
    null as taxonomy_proceeds_share
from balances
anti join loaded on balances.security_id = loaded.security_id
