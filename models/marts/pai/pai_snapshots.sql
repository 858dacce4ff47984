{{ config(materialized=by_date(), pre_hook="{{ delete_stale('as_of_date') }}") }}

select
    portfolio_id,
    as_of_date,
    metric_id,
    value,
    unit,
    eligible_share,
    coverage_share,
    value_all,
    value_eligible,
    value_in_scope,
    value_covered,
    coverage_of_eligible,
    coverage_of_in_scope,
    all_scopes_share,
    reported_share,
    estimated_share,
    fallback_share,
    mixed_years_share,
    eligible_eur > 0 as is_applicable,
    method,
    denominator_name,
    case when not is_notional then known_numerator end as numerator,
    case when not is_notional then denominator end as denominator,
    case when not is_notional then all_eur end as all_investments_eur,
    peer_estimate_share
from {{ ref('int_pai_figured') }}
where basis = 'snapshot' and is_chosen_method and {{ is_stale('as_of_date') }}
