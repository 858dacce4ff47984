{{ config(materialized='view') }}

-- The price of each company security that each portfolio's value and quantity imply, in EUR per share of today.

select
    portfolio_id,
    as_of_date,
    security_id,
    {{ exact_sum('abs(adjusted_quantity)') }} as quantity,
    {{ exact_sum('abs(value_eur)') }} / nullif({{ exact_sum('abs(adjusted_quantity)') }}, 0) as price_eur,
    min(source_file) as source_file,
    min(source_row) as source_row
from {{ ref('int_holdings_valued') }}
where investee_class = 'company' and adjusted_quantity * value_eur > 0
group by portfolio_id, as_of_date, security_id
