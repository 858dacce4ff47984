-- A year's figure is the mean of the results at its quarter-ends, not the result of the mean holdings.

{% set shares = [
    'coverage_share', 'reported_share', 'estimated_share', 'fallback_share', 'all_scopes_share', 'late_data_share',
    'repriced_share', 'surely_eligible_share', 'peer_estimate_share', 'unknown_sector_share'
] %}

with years as (
    select
        portfolio_id,
        cast(year(as_of_date) as int) as year,
        metric_id,
        case when {{ has_yearly_figure() }} then {{ exact_mean('value') }} end as value,
        case when not {{ may_be_eligible() }} then {{ exact_mean('eligible_share') }} end as eligible_share,
        cast(count(*) as int) as quarters,
        {% for share in shares %}
            {{ exact_mean(share) }} as {{ share }},
        {% endfor %}
        method,
        case when basis = 'statement' then 'esa' else 'snapshots' end as statement_basis,
        is_selected
    from {{ ref('int_pai_figured') }}
    where is_in_statement and is_chosen_method
    group by portfolio_id, year(as_of_date), metric_id, method, basis, is_selected
)

select
    portfolio_id, year, metric_id,
    {{ rounded('value') }} as value,
    quarters,
    round(eligible_share, 12) as eligible_share,
    {% for share in shares %}
        round({{ share }}, 12) as {{ share }},
    {% endfor %}
    method, statement_basis, is_selected
from years
