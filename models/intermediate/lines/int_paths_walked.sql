-- Every way from a reported portfolio to a portfolio whose lines it holds, and the share of those lines that it holds.

with recursive valued as (
    select * from {{ ref('int_portfolios_valued') }}
),

settings as (
    select * from {{ ref('stg_firm__settings') }}
),

pool as (
    select * from {{ ref('int_pool') }}
    where member_date is not null
),

roots as (
    select portfolio_id, as_of_date, portfolio_id as member_id, as_of_date as member_date from valued
    union all
    select 'ENTITY' as portfolio_id, as_of_date, member_id, member_date from pool
),

edges as (
    select
        portfolio_id,
        as_of_date,
        look_through_portfolio_id as fund_id,
        {{ exact_sum('value_eur - coalesce(funding_eur, 0)') }} as value_eur,
        {{ exact_sum('coalesce(exposure_eur, 0)') }} as exposure_eur
    from {{ ref('int_holdings_summed') }}
    where look_through_portfolio_id is not null
    group by portfolio_id, as_of_date, look_through_portfolio_id
),

-- The paths multiply at each level where several of the funds held hold funds themselves.
forks as (
    select portfolio_id, as_of_date, count(*) as branch_count
    from edges
    where fund_id in (select holders.portfolio_id from edges as holders)
    group by portfolio_id, as_of_date
),

days as (
    select distinct as_of_date from valued
),

funds as (
    select days.as_of_date as lookup_date, valued.portfolio_id, valued.as_of_date, valued.nav_eur
    from days
    cross join settings
    inner join valued
        on valued.as_of_date between days.as_of_date - settings.look_through_max_age_days and days.as_of_date
    where valued.portfolio_id in (select edges.fund_id from edges)
    qualify row_number() over (partition by days.as_of_date, valued.portfolio_id order by valued.as_of_date desc) = 1
),

paths as (
    select
        portfolio_id,
        as_of_date,
        member_date as lookup_date,
        member_id as holder_id,
        member_date as holder_date,
        1e0 as scale,
        1e0 as outright_share,
        0 as depth,
        1e0 as branching,
        member_id as path,
        '/' || cast({{ key_of('member_id') }} as string) || '/' as trail,
        cast(null as string) as parent_trail,
        'held' as status
    from roots
    union all
    select
        paths.portfolio_id,
        paths.as_of_date,
        paths.lookup_date,
        edges.fund_id as holder_id,
        coalesce(pool.member_date, funds.as_of_date) as holder_date,
        paths.scale * edges.value_eur / coalesce(pool.nav_eur, funds.nav_eur) as scale,
        -- The part that is owned, and not an exposure through derivatives.
        paths.outright_share
        * greatest(0, least(1, coalesce(1 - edges.exposure_eur / nullif(edges.value_eur, 0), 1))) as outright_share,
        paths.depth + 1 as depth,
        paths.branching * coalesce(forks.branch_count, 1) as branching,
        paths.path || ' > ' || edges.fund_id as path,
        paths.trail || cast({{ key_of('edges.fund_id') }} as string) || '/' as trail,
        paths.trail as parent_trail,
        case
            when instr(paths.trail, '/' || cast({{ key_of('edges.fund_id') }} as string) || '/') > 0 then 'loop'
            -- The entity has this fund's lines already, so it drops the units.
            when pool.member_id is not null then 'pooled'
            when paths.depth >= settings.look_through_max_depth then 'too_deep'
            when paths.branching * forks.branch_count > settings.look_through_max_branching then 'too_wide'
            else 'held'
        end as status
    from paths
    inner join edges on paths.holder_id = edges.portfolio_id and paths.holder_date = edges.as_of_date
    left join forks on paths.holder_id = forks.portfolio_id and paths.holder_date = forks.as_of_date
    left join funds on edges.fund_id = funds.portfolio_id and paths.lookup_date = funds.lookup_date
    left join pool
        on paths.portfolio_id = 'ENTITY' and paths.as_of_date = pool.as_of_date and edges.fund_id = pool.member_id
    cross join settings
    where paths.status = 'held' and coalesce(pool.nav_eur, funds.nav_eur) > 0
)

select
    paths.portfolio_id,
    paths.as_of_date,
    paths.holder_id,
    paths.holder_date,
    paths.scale,
    paths.outright_share,
    paths.depth,
    paths.path,
    paths.status,
    {{ key_of('paths.portfolio_id', 'paths.as_of_date', 'paths.trail') }} as path_key,
    {{ key_of('paths.portfolio_id', 'paths.as_of_date', 'paths.parent_trail') }} as parent_key,
    paths.scale * valued.nav_eur as nav_eur,
    paths.scale * valued.lines_eur as lines_eur,
    paths.scale * valued.funding_eur as funding_eur
from paths
inner join valued on paths.holder_id = valued.portfolio_id and paths.holder_date = valued.as_of_date
