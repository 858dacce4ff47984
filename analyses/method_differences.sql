-- Why does a vendor's report differ from ours? The entity's Table 1 under each method.
select
    figures.metric_id,
    metrics.indicator_name,
    max(case when figures.method = 'esa' then figures.value end) as esa,
    max(case when figures.method = 'sp_global' then figures.value end) as sp_global,
    max(case when figures.method = 'datia' then figures.value end) as datia
from {{ ref('pai_by_method') }} as figures
inner join {{ ref('metrics') }} as metrics on figures.metric_id = metrics.metric_id
inner join {{ ref('portfolios') }} as portfolios
    on figures.portfolio_id = portfolios.portfolio_id and figures.as_of_date = portfolios.last_date
where figures.portfolio_id = 'ENTITY' and metrics.annex_table = 1
group by metrics.sort_order, figures.metric_id, metrics.indicator_name
order by metrics.sort_order
