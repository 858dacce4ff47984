select
    parts.portfolio_id, parts.as_of_date, parts.part, parts.load_id, valued.nav_eur, valued.is_weight_only,
    valued.has_given_nav
from {{ ref('stg_firm__holding_parts') }} as parts
inner join {{ ref('int_portfolios_valued') }} as valued
    on parts.portfolio_id = valued.portfolio_id and parts.as_of_date = valued.as_of_date
