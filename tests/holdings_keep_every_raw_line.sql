-- Lines and their values as loaded, against the mart.
with loaded as (
    select portfolio_id, as_of_date, currency, count(*) as line_count, sum(market_value) as total, sum(weight) as weight
    from {{ ref('stg_firm__holdings') }}
    group by portfolio_id, as_of_date, currency
    union all
    select
        portfolio_id, as_of_date, currency, -count(*),
        -sum(case when market_value is not null then coalesce(value_eur * per_eur, 0) end), -sum(weight)
    from {{ ref('holdings') }}
    group by portfolio_id, as_of_date, currency
)

select portfolio_id, as_of_date, currency
from loaded
group by portfolio_id, as_of_date, currency
having sum(line_count) != 0 or abs(sum(total)) > 0.01 + 1e-9 * max(abs(total)) or abs(sum(weight)) > 1e-9
