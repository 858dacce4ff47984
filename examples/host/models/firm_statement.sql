-- The package's marts are models like any other.
select year, metric_id, value, coverage_share
from {{ ref('sfdr_warehouse', 'pai_statement') }}
where portfolio_id = 'ENTITY'
