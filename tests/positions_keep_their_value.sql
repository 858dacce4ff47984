-- Look-through neither loses nor gains value, and netting spreads exactly what it keeps. The entity holds what its
-- members do, less their units of each other.

with paths as (
    select
        portfolio_id, as_of_date, look_through_path, sum(value_eur) as value_eur, sum(abs(value_eur)) as gross_eur,
        sum(case when asset_class not in ('fund', 'derivative') then value_eur end) as direct_eur,
        sum(net_share) as net_share, count(*) - count(net_share) as unshared_count
    from {{ ref('positions') }}
    group by portfolio_id, as_of_date, look_through_path
),

own as (
    select funds.portfolio_id, listed.closed_on
    from {{ ref('portfolios') }} as funds
    left join {{ ref('stg_firm__portfolios') }} as listed on funds.portfolio_id = listed.portfolio_id
    where funds.kind in ('fund', 'mandate')
),

nested as (
    select distinct look_through_path from paths
    where instr(look_through_path, ' > ') > 0
),

through_own as (
    select nested.look_through_path
    from nested
    inner join own on instr(nested.look_through_path || ' > ', ' > ' || own.portfolio_id || ' > ') > 0
),

sides as (
    select portfolio_id, as_of_date, '' as path, sum(value_eur) as due_eur, null as value_eur, null as gross_eur
    from {{ ref('holdings') }}
    group by portfolio_id, as_of_date
    union all
    select portfolio_id, as_of_date, '', null, value_eur, gross_eur from paths
    union all
    select 'ENTITY', paths.as_of_date, paths.look_through_path, paths.direct_eur, null, null
    from paths
    inner join own on paths.portfolio_id = own.portfolio_id and coalesce(paths.as_of_date < own.closed_on, true)
    anti join through_own on paths.look_through_path = through_own.look_through_path
    union all
    select portfolio_id, as_of_date, look_through_path, null, direct_eur, gross_eur from paths
    where portfolio_id = 'ENTITY'
)

select portfolio_id, as_of_date, 'value_eur' as fault
from sides
group by portfolio_id, as_of_date, path
having abs(sum(due_eur) - coalesce(sum(value_eur), 0)) > 0.01 + 1e-9 * coalesce(sum(gross_eur), 0)
union all
-- A portfolio has no shares only where it has no net investments.
select portfolio_id, as_of_date, 'net_share'
from paths
group by portfolio_id, as_of_date
having
    abs(sum(net_share) - 1) > 1e-9
    or (sum(unshared_count) > 0 and (sum(net_share) is not null or sum(value_eur) > 0.01 + 1e-9 * sum(gross_eur)))
