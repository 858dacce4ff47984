-- The price of each company security that each portfolio's value and quantity imply, in EUR per share of today.

with lines as (
    select holdings.*, securities.security_id, portfolios.is_own
    from {{ ref('int_holdings_valued') }} as holdings
    inner join {{ ref('int_securities_resolved') }} as securities on holdings.security_key = securities.security_key
    inner join {{ ref('int_portfolios_classified') }} as portfolios on holdings.portfolio_id = portfolios.portfolio_id
    where securities.investee_class = 'company' and holdings.adjusted_quantity * holdings.value_eur > 0
)

select
    portfolio_id,
    as_of_date,
    security_id,
    is_own,
    {{ exact_sum('abs(adjusted_quantity)') }} as quantity,
    {{ exact_sum('abs(value_eur)') }} / nullif({{ exact_sum('abs(adjusted_quantity)') }}, 0) as price_eur
from lines
group by portfolio_id, as_of_date, security_id, is_own
