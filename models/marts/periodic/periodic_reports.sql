{{ config(materialized='view') }}

with reports as (
    {{ periodic_section('report') }}
),

allocation as (
    {{ periodic_section('allocation') }}
),

fossil_fuels as (
    {{ periodic_section('fossil_fuels') }}
),

-- A report that was published with its fossil fuels by sector alone has their sum.
totals as (
    select
        portfolio_id,
        year,
        {% for name in ['fossil_fuel_share', 'fossil_fuel_coverage_share'] %}
            round({{ exact_sum("case when measure = '" ~ name ~ "' then value end") }}, 12) as {{ name }},
        {% endfor %}
        bool_or(has_drifted) as has_drifted
    from {{ ref('periodic_figures') }}
    group by portfolio_id, year
)

select
    reports.portfolio_id, reports.year, reports.name, reports.lei,
    cast(reports.sfdr_article as int) as sfdr_article,
    cast(reports.period_start as date) as period_start,
    cast(reports.period_end as date) as period_end,
    reports.basis, reports.dates,
    cast(reports.last_date as date) as last_date,
    cast(reports.quarters as int) as quarters,
    reports.missing_dates,
    reports.is_complete = 1 as is_complete,
    reports.benchmark_id, reports.benchmark_name, reports.pai_method,
    {% for name in periodic_numbers('allocation') %}
        allocation.{{ name }},
    {% endfor %}
    case when fossil_fuels.item is null then totals.fossil_fuel_share else fossil_fuels.value end as fossil_fuel_share,
    case when fossil_fuels.item is null then totals.fossil_fuel_coverage_share else fossil_fuels.coverage_share end
        as fossil_fuel_coverage_share,
    reports.unassessed_dates, reports.publication_id, totals.has_drifted,
    coalesce(reports.claims_taxonomy_alignment = 1, true) as claims_taxonomy_alignment
from reports
left join allocation on reports.portfolio_id = allocation.portfolio_id and reports.year = allocation.year
left join fossil_fuels on reports.portfolio_id = fossil_fuels.portfolio_id and reports.year = fossil_fuels.year
inner join totals on reports.portfolio_id = totals.portfolio_id and reports.year = totals.year
