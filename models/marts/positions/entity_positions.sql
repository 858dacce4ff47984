{{ config(materialized='view') }}

-- ENTITY's lines under the fund or mandate that holds them. Any grouping of one date adds up to the whole manager.

with paths as (
    select distinct path from {{ ref('int_paths_walked') }}
    where portfolio_id = 'ENTITY'
),

-- A portfolio's id may itself contain the separator, so the path is compared and not split.
members as (
    select paths.path, max(portfolios.portfolio_id) as portfolio_id
    from paths
    inner join {{ ref('portfolios') }} as portfolios
        on instr(paths.path || ' > ', portfolios.portfolio_id || ' > ') = 1
    group by paths.path
)

select
    members.portfolio_id,
    positions.as_of_date,
    positions.security_id,
    positions.name,
    positions.investee_id,
    positions.asset_class,
    positions.investee_class,
    positions.sector,
    positions.country,
    positions.value_eur,
    positions.net_value_eur,
    positions.net_share,
    positions.look_through_path
from {{ ref('positions') }} as positions
inner join members on positions.look_through_path = members.path
where positions.portfolio_id = 'ENTITY'
