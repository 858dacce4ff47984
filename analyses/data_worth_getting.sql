-- Which missing data would raise the entity's coverage most, counting each reported metric that lacks it?
select
    investee_name,
    gap_reason,
    uncovered_eur,
    metric_ids,
    uncovered_eur * metric_count as coverage_gained_eur
from {{ ref('data_gaps') }}
where
    portfolio_id = 'ENTITY'
    and as_of_date = (
        select portfolios.last_date from {{ ref('portfolios') }} as portfolios
        where portfolios.kind = 'entity'
    )
qualify row_number() over (order by uncovered_eur * metric_count desc) <= 20
order by coverage_gained_eur desc
