{{ config(materialized='ephemeral') }}

-- Periodic reports that were made by other means, in the shape of periodic_figures. A share of the allocation may be a
-- sustainability indicator too.

{% set graph = "'^aligned_(.+)_share$'" %}

with given as (
    {{ newest('published_figures') }}
),

figures as (
    select *, regexp_extract(metric_id, {{ graph }}, 1) as kpi from given
    where document = 'periodic'
),

cells as (
    select portfolio_id, year, metric_id, {{ each_cell(
        {'value': 'value', 'eligible_share': 'eligible_share', 'coverage_share': 'coverage_share'}, 'measure', 'cell'
    ) }}
    from figures
    where metric_id like 'T%' or metric_id in {{ text_list(indicator_shares()) }}
)

select portfolio_id, year, 'indicators' as section, metric_id as item, measure, cell as value from cells
where cell is not null
union all
select portfolio_id, year, 'taxonomy', kpi, 'aligned_share', value from figures
where kpi != ''
union all
select portfolio_id, year, 'allocation', '', metric_id, value from figures
where kpi = '' and metric_id not like 'T%'
{% for share, rest in {'promotes_share': 'not_promoting_share', 'sustainable_share': 'not_sustainable_share'}.items() %}
    union all
    select portfolio_id, year, 'allocation', '', '{{ rest }}', round(1 - max(value), 12) from figures
    where metric_id in ('{{ share }}', '{{ rest }}')
    group by portfolio_id, year
    having max(metric_id) = min(metric_id) and max(metric_id) = '{{ share }}'
{% endfor %}
union all
select distinct portfolio_id, year, 'report', '', 'is_recomputed', 0e0 from figures
