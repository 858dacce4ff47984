{# The numbers of each section of periodic_figures, and below them its texts, as the marts that show it name them. #}
{% macro periodic_numbers(section) %}
    {{ return({
        'report': ['sfdr_article', 'quarters', 'is_complete', 'claims_taxonomy_alignment'],
        'allocation': [
            'promotes_share', 'sustainable_share', 'only_promoting_share', 'environmental_share',
            'taxonomy_aligned_share', 'other_environmental_share', 'social_share', 'unsplit_share',
            'not_promoting_share', 'cash_share', 'derivative_share', 'no_data_share', 'failing_share',
            'held_funds_other_share', 'not_sustainable_share', 'coverage_share', 'fund_reported_share',
            'late_data_share', 'untested_dates_share',
        ],
        'fossil_fuels': ['value', 'coverage_share'],
        'engagements': ['actions', 'issuers', 'outcomes'],
        'top_investments': ['net_share'],
        'sectors': ['net_share', 'fossil_fuel_share', 'fossil_fuel_coverage_share'],
        'taxonomy': [
            'aligned_share', 'fossil_gas_share', 'nuclear_share', 'no_gas_or_nuclear_share', 'transitional_share',
            'enabling_share', 'mitigation_share', 'adaptation_share', 'water_share', 'circular_economy_share',
            'pollution_share', 'biodiversity_share', 'eligible_share', 'estimated_share', 'coverage_share',
            'investments_share', 'sovereign_share',
        ],
        'indicators': [
            'sort_order', 'is_indicator', 'is_pai', 'value', 'eligible_share', 'coverage_share', 'peer_estimate_share',
            'benchmark_value', 'benchmark_coverage_share',
        ],
    }[section]) }}
{% endmacro %}

{% macro periodic_texts(section) %}
    {{ return({
        'report': [
            'name', 'lei', 'period_start', 'period_end', 'basis', 'dates', 'last_date', 'missing_dates', 'benchmark_id',
            'benchmark_name', 'pai_method', 'unassessed_dates',
        ],
        'top_investments': ['name', 'isin', 'asset_class', 'sector', 'country', 'country_name'],
        'sectors': ['investee_class', 'sector', 'nace_section', 'nace_division'],
        'taxonomy': ['data_years'],
        'indicators': ['unit'],
    }.get(section, [])) }}
{% endmacro %}

{# A section of each report's own period, with a row for each item and a column for each measure. #}
{% macro periodic_section(section) -%}
    select
        portfolio_id, year, item, publication_id
        {%- for name in periodic_numbers(section) %},
        max(case when measure = '{{ name }}' then value end) as {{ name }}
        {%- endfor %}
        {%- for name in periodic_texts(section) %},
        max(case when measure = '{{ name }}' then text_value end) as {{ name }}
        {%- endfor %}
    from {{ ref('periodic_figures') }}
    where section = '{{ section }}' and period_year = year
    group by portfolio_id, year, item, publication_id
{%- endmacro %}

{# The last day of the financial year, and of its quarter, in which a day falls. #}
{% macro financial_year_end(day, year_end_month) -%}
    last_day({{ add_months(day, 'cast((12 + ' ~ year_end_month ~ ' - month(' ~ day ~ ')) % 12 as int)') }})
{%- endmacro %}

{% macro financial_quarter_end(day, year_end_month) -%}
    last_day({{ add_months(day, 'cast((12 + ' ~ year_end_month ~ ' - month(' ~ day ~ ')) % 3 as int)') }})
{%- endmacro %}

{#
    Over a year's quarter-ends, as an aggregate or in a window. Those in which nothing was eligible are no evidence about
    those in which nothing was covered. And nothing is known to be outside a sector while companies have none.
#}
{% macro has_yearly_figure(prefix='', over='') -%}
    (
        max({{ prefix }}coverage_share) {{ over }} > 0
        or coalesce(max({{ prefix }}eligible_share + coalesce({{ prefix }}unknown_sector_share, 0)) {{ over }}, 0) = 0
    )
{%- endmacro %}

{% macro may_be_eligible(prefix='', over='') -%}
    coalesce(max({{ prefix }}eligible_share) {{ over }} = 0 and max({{ prefix }}unknown_sector_share) {{ over }} > 0, false)
{%- endmacro %}
