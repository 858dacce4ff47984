-- In which sectors does each fund's latest footprint differ from its benchmark's?
with sides as (
    select carbon.portfolio_id, carbon.portfolio_id as side_id, carbon.as_of_date as side_date, 1 as direction
    from {{ ref('carbon_footprint') }} as carbon
    where carbon.asset_group = 'total' and carbon.benchmark_id is not null
    union all
    select carbon.portfolio_id, carbon.benchmark_id as side_id, carbon.benchmark_date as side_date, -1 as direction
    from {{ ref('carbon_footprint') }} as carbon
    where carbon.asset_group = 'total' and carbon.benchmark_id is not null
),

latest as (
    select distinct *
    from sides
    qualify side_date = max(side_date) over (partition by portfolio_id, direction)
)

select
    latest.portfolio_id,
    sectors.member as sector,
    sum(latest.direction * sectors.nav_share) as active_weight,
    sum(latest.direction * sectors.footprint) as footprint_above_benchmark
from latest
inner join {{ ref('carbon_breakdown') }} as sectors
    on latest.side_id = sectors.portfolio_id and latest.side_date = sectors.as_of_date
where sectors.dimension = 'sector'
group by latest.portfolio_id, sectors.member
order by latest.portfolio_id asc, footprint_above_benchmark desc
