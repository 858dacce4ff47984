-- The breakdown is a view, so the entity, which holds everything, stands for all portfolios here.
with summed as (
    select as_of_date, dimension, sum(financed_tco2e) as financed_tco2e
    from {{ ref('carbon_breakdown') }}
    where portfolio_id = 'ENTITY'
    group by as_of_date, dimension
)

select summed.*
from summed
inner join {{ ref('carbon_footprint') }} as totals on summed.as_of_date = totals.as_of_date
where
    totals.portfolio_id = 'ENTITY' and totals.asset_group = 'total'
    and abs(coalesce(summed.financed_tco2e, 0) - coalesce(totals.financed_tco2e, 0))
    > 1e-9 * (1 + coalesce(totals.financed_tco2e, 0))
