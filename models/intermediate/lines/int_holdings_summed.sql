-- One pass over all lines, for the NAVs, the look-through and the checks.

with lines as (
    select *, case when value_eur is null then currency end as currency_without_rate
    from {{ ref('int_holdings_valued') }}
)

select
    portfolio_id,
    as_of_date,
    look_through_portfolio_id,
    currency_without_rate,
    source_file,
    count(*) as line_count,
    count(market_value) as valued_line_count,
    {{ exact_sum('value_eur') }} as value_eur,
    {{ exact_sum('case when is_exposure then value_eur - position_eur end') }} as funding_eur,
    {{ exact_sum('case when is_exposure then position_eur end') }} as exposure_eur,
    {{ exact_sum('case when not is_exposure then abs(exposure_eur) end') }} as uncounted_exposure_eur,
    min(source_row) as source_row
from lines
group by portfolio_id, as_of_date, look_through_portfolio_id, currency_without_rate, source_file
