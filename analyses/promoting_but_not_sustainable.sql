-- Which are the largest holdings that promote characteristics and still count for nothing as sustainable, and why?
select
    security_id,
    name,
    net_value_eur,
    reason
from {{ ref('sustainable_flags') }}
where
    portfolio_id = 'ENTITY' and promotes_characteristics and environmental_fraction + social_fraction = 0
    and as_of_date = (
        select portfolios.last_date from {{ ref('portfolios') }} as portfolios
        where portfolios.kind = 'entity'
    )
qualify row_number() over (order by net_value_eur desc) <= 20
order by net_value_eur desc
