{{ config(materialized='view') }}

select
    portfolio_id,
    cast(year(as_of_date) as int) as year,
    as_of_date,
    metric_id,
    basis,
    value,
    unit,
    eligible_share,
    coverage_share,
    repriced_share,
    denominator_name,
    case when not is_notional then known_numerator end as numerator,
    case when not is_notional then denominator end as denominator,
    case when not is_notional then all_eur end as all_investments_eur,
    peer_estimate_share
from {{ ref('int_pai_figured') }}
where is_in_statement and is_chosen_method
