-- What the firm has published: statements frozen here, and figures that it published by other means.

{% set details = [
    'quarters', 'reported_share', 'estimated_share', 'fallback_share', 'all_scopes_share', 'late_data_share',
    'repriced_share', 'method', 'statement_basis', 'is_selected', 'prior_value', 'value_2_years_before',
    'value_3_years_before', 'value_4_years_before', 'value_5_years_before', 'recomputed_years', 'peer_estimate_share',
    'surely_eligible_share', 'unknown_sector_share'
] %}

with frozen as (
    select *
    from {{ input_table('published_statements') }}
    qualify publication_id = max(publication_id) over (partition by year)
),

given as (
    {{ newest('published_figures', "portfolio_id, year, metric_id, coalesce(document, 'statement')") }}
),

loaded as (
    select * from given
    where coalesce(document, 'statement') = 'statement'
)

select portfolio_id, year, metric_id, value, eligible_share, coverage_share, {{ details | join(', ') }}, publication_id
from frozen
union all
select
    loaded.portfolio_id, loaded.year, loaded.metric_id, loaded.value, loaded.eligible_share, loaded.coverage_share,
    {% for detail in details %}
        null as {{ detail }},
    {% endfor %}
    null as publication_id
from loaded
anti join frozen
    on loaded.portfolio_id = frozen.portfolio_id and loaded.year = frozen.year and loaded.metric_id = frozen.metric_id
