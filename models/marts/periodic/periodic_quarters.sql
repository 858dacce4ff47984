{% set kinds = {
    'held': ['top_investments', 'sectors'], 'measured': ['report', 'allocation', 'taxonomy', 'indicators']
} %}

with dates as (
    select * from {{ ref('int_periods_dated') }}
),

periods as (
    select
        portfolio_id, year, period_start, period_end, basis, quarters,
        max(as_of_date) as last_date,
        count(*) = quarters as is_complete,
        {{ listed('cast(as_of_date as string)') }} as dates,
        nullif({{ listed('case when as_of_date is null then cast(quarter_end as string) end') }}, '') as missing_dates
    from dates
    group by portfolio_id, year, period_start, period_end, basis, quarters
),

report_rows as (
    select
        periods.*, periods.last_date as as_of_date, '' as item, funds.name, funds.lei, funds.sfdr_article,
        funds.benchmark_id, benchmarks.name as benchmark_name, settings.pai_method
    from periods
    inner join {{ ref('portfolios') }} as funds on periods.portfolio_id = funds.portfolio_id
    left join {{ ref('portfolios') }} as benchmarks on funds.benchmark_id = benchmarks.portfolio_id
    cross join {{ ref('stg_firm__settings') }} as settings
),

allocation_rows as (
    select
        *,
        '' as item,
        case when promotes_share < sustainable_share then 0e0 else round(promotes_share - sustainable_share, 11) end
            as only_promoting_share,
        1 - promotes_share as not_promoting_share,
        1 - sustainable_share as not_sustainable_share
    from {{ ref('sustainable_shares') }}
),

top_investments_rows as (
    select * from {{ ref('int_investments_ranked') }}
),

sectors_rows as (
    select * from {{ ref('int_sectors_summed') }}
),

taxonomy_rows as (
    select *, kpi || case when includes_sovereigns then '' else '_ex_sovereigns' end as item
    from {{ ref('taxonomy_alignment') }}
),

indicators_rows as (
    select * from {{ ref('int_indicators_paired') }}
),

-- A number's text is exact, so one list can carry numbers and words.
{% for kind, sections in kinds.items() %}
    {{ kind }}_cells as (
        {% for section in sections %}
            {% set measures = {} %}
            {% for name in periodic_numbers(section) %}
                {% do measures.update({name: 'cast(cast(' ~ name ~ ' as double) as string)'}) %}
            {% endfor %}
            {% for name in periodic_texts(section) %}
                {% do measures.update({'text ' ~ name: 'cast(' ~ name ~ ' as string)'}) %}
            {% endfor %}
            select
                portfolio_id, as_of_date, '{{ section }}' as section, item,
                {{ each_cell(measures, 'measure', 'cell') }}
            from {{ section }}_rows
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ){{ ',' if not loop.last }}
{% endfor %}

-- What is not held at a date counts as zero there. Any other figure is the mean of the dates that have one.
{% for kind in kinds %}
    select
        cells.portfolio_id, dates.year, cells.as_of_date, cells.section, cells.item,
        replace(cells.measure, 'text ', '') as measure,
        case when cells.measure not like 'text %' then cast(cells.cell as double) end as value,
        case when cells.measure like 'text %' then cells.cell end as text_value,
        {% if kind == 'held' %}
            1e0 / dates.quarters as weight
        {% else %}
            1e0 / count(*) over (partition by cells.portfolio_id, dates.year, cells.section, cells.item, cells.measure)
                as weight
        {% endif %}
    from {{ kind }}_cells as cells
    inner join dates on cells.portfolio_id = dates.portfolio_id and cells.as_of_date = dates.as_of_date
    where cells.cell is not null
    {{ 'union all' if not loop.last }}
{% endfor %}
