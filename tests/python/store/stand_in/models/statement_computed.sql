{{ config(schema='interface') }}
select portfolio_id, year(as_of_date) as year, 'T1.2' as metric_id, sum(market_value) as value,
    count(distinct as_of_date) as quarters, true as is_selected
from {{ ref('lines') }}
group by all
union all by name
(select * exclude publication_id from raw.published_statements limit 0)
