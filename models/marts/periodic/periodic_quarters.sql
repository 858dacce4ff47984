{% set kinds = {
    'held': ['top_investments', 'sectors'],
    'measured': ['report', 'allocation', 'taxonomy', 'indicators', 'fossil_fuels', 'engagements'],
} %}
{# What a fund that claims no Taxonomy alignment reports in place of what was measured. #}
{% set unclaimed = {
    'allocation': {'taxonomy_aligned_share': '0', 'other_environmental_share': 'environmental_share'}, 'taxonomy': {}
} %}
{% for part in ['aligned', 'no_gas_or_nuclear', 'estimated'] + taxonomy_parts() %}
    {% do unclaimed.taxonomy.update({part ~ '_share': '0'}) %}
{% endfor %}

{# Where a measure is unknown at a date. Coverage never is. #}
{% set known = {'allocation': {}, 'taxonomy': {}} %}
{% for section in known %}
    {% for name in periodic_numbers(section) %}
        {% if name not in ('coverage_share', 'late_data_share', 'investments_share', 'sovereign_share') %}
            {% do known[section].update({name: 'is_in_mean'}) %}
        {% endif %}
    {% endfor %}
{% endfor %}
{% for split, parts in taxonomy_splits().items() %}
    {% for part in parts %}
        {% do known.taxonomy.update({part ~ '_share': 'is_in_mean and is_' ~ split ~ '_known'}) %}
    {% endfor %}
{% endfor %}

with dates as (
    select * from {{ ref('int_periods_dated') }}
    where is_used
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

claims as (
    select distinct
        dates.portfolio_id as claimant_id,
        first_value(try_cast(given.value as boolean)) over (
            partition by dates.portfolio_id order by given.portfolio_id = 'ENTITY'
        ) as claims_taxonomy_alignment
    from dates
    inner join {{ setting_rows(['claims_taxonomy_alignment', 'fund_policies']) }} as given
        on given.portfolio_id in (dates.portfolio_id, 'ENTITY') and given.setting = 'claims_taxonomy_alignment'
),

allocation_rows as (
    select *, '' as item from {{ ref('int_allocations_dated') }}
),

unassessed as (
    select portfolio_id, year, {{ listed('cast(as_of_date as string)') }} as unassessed_dates
    from allocation_rows
    where not is_in_mean
    group by portfolio_id, year
),

report_rows as (
    select
        unassessed.unassessed_dates, periods.*, periods.last_date as as_of_date, '' as item, funds.name, funds.lei, funds.sfdr_article,
        funds.benchmark_id, benchmarks.name as benchmark_name, settings.pai_method
    from periods
    inner join {{ ref('portfolios') }} as funds on periods.portfolio_id = funds.portfolio_id
    left join {{ ref('portfolios') }} as benchmarks on funds.benchmark_id = benchmarks.portfolio_id
    left join unassessed on periods.portfolio_id = unassessed.portfolio_id and periods.year = unassessed.year
    cross join {{ ref('stg_firm__settings') }} as settings
    where periods.last_date is not null
),

top_investments_rows as (
    select * from {{ ref('int_investments_ranked') }}
),

sectors_rows as (
    select * from {{ ref('int_sectors_summed') }}
),

taxonomy_rows as (
    select
        dates.portfolio_id, dates.year, dates.as_of_date, graphs.*,
        graphs.kpi || case when graphs.includes_sovereigns then '' else '_ex_sovereigns' end as item,
        graphs.coverage_share > 0 or not graphs.can_be_aligned or max(graphs.coverage_share) over (
            partition by dates.portfolio_id, dates.year, graphs.kpi, graphs.includes_sovereigns
        ) = 0 as is_in_mean,
        cast(min(graphs.first_data_year) over report as string) || coalesce('–' || cast(
            nullif(max(graphs.last_data_year) over report, min(graphs.first_data_year) over report) as string
        ), '') as data_years
    from dates
    inner join {{ ref('int_taxonomy_summed') }} as graphs on dates.judged_key = graphs.snapshot_key
    window report as (partition by dates.portfolio_id, dates.year)
),

{% for section in ['indicators', 'fossil_fuels'] %}
    {{ section }}_rows as (
        select * from {{ ref('int_indicators_paired') }}
        where section = '{{ section }}'
    ),
{% endfor %}

engagements_rows as (
    select counts.*, periods.last_date as as_of_date, coalesce(counts.indicator_id, '') as item
    from {{ ref('engagement_counts') }} as counts
    inner join periods on counts.portfolio_id = periods.portfolio_id and counts.year = periods.year
    where counts.document = 'periodic'
),

-- A number's text is exact, so one list can carry numbers and words.
{% for kind, sections in kinds.items() %}
    {{ kind }}_cells as (
        {% for section in sections %}
            {% set measures = {} %}
            {% for name in periodic_numbers(section) %}
                {% set instead = unclaimed.get(section, {}).get(name) %}
                {% set number = 'if(claims_taxonomy_alignment, ' ~ name ~ ', ' ~ instead ~ ')' if instead else name %}
                {% set condition = known.get(section, {}).get(name) %}
                {% set condition = condition ~ ' or not claims_taxonomy_alignment' if section == 'taxonomy' and condition
                    else condition %}
                {% set number = 'if(' ~ condition ~ ', ' ~ number ~ ', null)' if condition else number %}
                {% do measures.update({name: 'cast(cast(' ~ number ~ ' as double) as string)'}) %}
            {% endfor %}
            {% for name in periodic_texts(section) %}
                {% do measures.update({'text ' ~ name: 'cast(' ~ name ~ ' as string)'}) %}
            {% endfor %}
            select
                portfolio_id, year, as_of_date, '{{ section }}' as section, item,
                {{ 'quarters' if kind == 'held' else 'null' }} as quarters,
                {{ 'fossil_quarters' if section == 'sectors' else 'null' }} as fossil_quarters,
                {{ each_cell(measures, 'measure', 'cell') }}
            from {{ section }}_rows
            inner join claims on {{ section }}_rows.portfolio_id = claims.claimant_id
            {{ 'union all' if not loop.last }}
        {% endfor %}
    ){{ ',' if not loop.last }}
{% endfor %}

-- What is not held at a date counts as zero there. Any other figure is the mean of the dates that have one.
{% for kind in kinds %}
    select
        cells.portfolio_id, cells.year, cells.as_of_date, cells.section, cells.item,
        replace(cells.measure, 'text ', '') as measure,
        case when cells.measure not like 'text %' then cast(cells.cell as double) end as value,
        case when cells.measure like 'text %' then cells.cell end as text_value,
        {% if kind == 'held' %}
            1e0 / case when cells.measure = 'fossil_fuel_share' then cells.fossil_quarters else cells.quarters end
                as weight
        {% else %}
            1e0 / count(*) over (partition by cells.portfolio_id, cells.year, cells.section, cells.item, cells.measure)
                as weight
        {% endif %}
    from {{ kind }}_cells as cells
    where cells.cell is not null
    {{ 'union all' if not loop.last }}
{% endfor %}
