select computed.* replace (
    coalesce(published.value, computed.value) as value,
    lag(coalesce(published.value, computed.value)) over (partition by portfolio_id order by year) as prior_value
), published.value is not null as is_published, computed.value as recomputed_value, published.publication_id
from {{ ref('statement_computed') }} as computed
left join {{ ref('published') }} as published using (portfolio_id, year, metric_id)
