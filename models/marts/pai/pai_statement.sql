-- A published figure wins over a recomputed one, and a frozen statement keeps the earlier years that it showed. An
-- earlier year stands beside a statement only if it was published, or has all four quarter-ends.

{% set columns = [
    'value', 'quarters', 'eligible_share', 'coverage_share', 'reported_share', 'estimated_share', 'fallback_share',
    'all_scopes_share', 'late_data_share', 'repriced_share', 'method', 'statement_basis', 'surely_eligible_share',
    'unknown_sector_share'
] %}
{% set earlier = {
    'prior_value': 1, 'value_2_years_before': 2, 'value_3_years_before': 3, 'value_4_years_before': 4,
    'value_5_years_before': 5
} %}

with merged as (
    select
        coalesce(published.portfolio_id, computed.portfolio_id) as portfolio_id,
        coalesce(published.year, computed.year) as year,
        coalesce(published.metric_id, computed.metric_id) as metric_id,
        {% for column in columns %}
            case when published.year is null then computed.{{ column }} else published.{{ column }} end as {{ column }},
        {% endfor %}
        {% for column in earlier %}
            published.{{ column }},
        {% endfor %}
        case when published.year is null then computed.peer_estimate_share else published.peer_estimate_share end
            as peer_estimate_share,
        published.recomputed_years,
        published.is_selected,
        published.year is not null as is_published,
        published.publication_id,
        computed.value as recomputed_value
    from {{ ref('int_statement_computed') }} as computed
    full join {{ ref('stg_firm__published_figures') }} as published
        on
            computed.portfolio_id = published.portfolio_id and computed.year = published.year
            and computed.metric_id = published.metric_id
)

select
    merged.portfolio_id,
    merged.year,
    merged.metric_id,
    metrics.method_unit as unit,
    {% for column in columns %}
        merged.{{ column }},
    {% endfor %}
    coalesce(merged.is_selected, metrics.is_selected) as is_selected,
    {% for column, years in earlier.items() %}
        case
            when merged.publication_id is not null then merged.{{ column }}
            else max(case when merged.is_published or merged.quarters = 4 then merged.value end) over (
                partition by merged.portfolio_id, merged.metric_id
                order by merged.year range between {{ years }} preceding and {{ years }} preceding
            )
        end as {{ column }},
    {% endfor %}
    merged.is_published,
    merged.publication_id,
    merged.recomputed_value,
    case when merged.publication_id is not null then merged.recomputed_years else nullif(concat_ws(
        ',',
        {% for years in earlier.values() | reverse %}
            max(case when not merged.is_published and merged.quarters = 4 then cast(merged.year as string) end) over (
                partition by merged.portfolio_id, merged.metric_id
                order by merged.year range between {{ years }} preceding and {{ years }} preceding
            ){{ ',' if not loop.last }}
        {% endfor %}
    ), '') end as recomputed_years,
    merged.peer_estimate_share,
    coalesce(labels.metric_label, merged.metric_id) as metric_label
from merged
left join {{ ref('metrics') }} as labels on merged.metric_id = labels.metric_id
left join {{ ref('int_metrics_by_method') }} as metrics
    on merged.metric_id = metrics.metric_id and coalesce(merged.method = metrics.method, metrics.is_chosen_method)
