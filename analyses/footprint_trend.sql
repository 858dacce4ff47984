-- How has each portfolio's corporate footprint moved, and did its coverage move with it?
select
    portfolio_id,
    as_of_date,
    footprint,
    coverage_share,
    benchmark_footprint,
    footprint / nullif(lag(footprint) over (partition by portfolio_id order by as_of_date), 0) - 1 as change_share
from {{ ref('carbon_footprint') }}
where asset_group = 'corporate' and coverage_share is not null
order by portfolio_id, as_of_date
