-- A published report wins over a recomputed one, whole, and keeps the earlier periods that it showed. Up to five stand
-- beside a report, each only if it was published, here or by other means, or is complete.

{% set key = ['portfolio_id', 'year', 'section', 'item', 'measure'] %}

with averaged as (
    select
        {{ key | join(', ') }},
        {{ rounded(exact_sum('value * weight')) }} as value,
        max_by(text_value, as_of_date) as text_value
    from {{ ref('periodic_quarters') }}
    group by {{ key | join(', ') }}
),

-- A fund whose year is the calendar year has its adverse impacts from its row of the statement, as published if it is.
calendar_years as (
    select distinct portfolio_id, year from {{ ref('int_periods_dated') }}
    where is_calendar_year
),

stated as (
    select
        items.portfolio_id, items.year, items.section, items.item,
        {{ each_cell({
            'value': 'statement.value', 'coverage_share': 'statement.coverage_share',
            'eligible_share': 'statement.eligible_share', 'peer_estimate_share': 'statement.peer_estimate_share'
        }, 'measure', 'value') }}
    from averaged as items
    semi join calendar_years on items.portfolio_id = calendar_years.portfolio_id and items.year = calendar_years.year
    inner join {{ ref('pai_statement') }} as statement
        on
            items.portfolio_id = statement.portfolio_id and items.year = statement.year
            and items.item = statement.metric_id
    where items.section in ('indicators', 'fossil_fuels') and items.measure = 'coverage_share'
),

computed as (
    select averaged.*
    from averaged
    anti join stated
        on
            averaged.portfolio_id = stated.portfolio_id and averaged.year = stated.year
            and averaged.section = stated.section and averaged.item = stated.item and averaged.measure = stated.measure
    union all
    select {{ key | join(', ') }}, value, null from stated
),

frozen as (
    select * from {{ ref('stg_firm__published_reports') }}
),

drafts as (
    select computed.*
    from computed
    anti join frozen on computed.portfolio_id = frozen.portfolio_id and computed.year = frozen.year
),

loaded as (
    select reports.*
    from {{ ref('stg_firm__earlier_reports') }} as reports
    anti join frozen on reports.portfolio_id = frozen.portfolio_id and reports.year = frozen.year
),

complete as (
    select drafts.portfolio_id, drafts.year
    from drafts
    anti join loaded on drafts.portfolio_id = loaded.portfolio_id and drafts.year = loaded.year
    where drafts.measure = 'is_complete' and drafts.value = 1
),

earlier as (
    select {{ key | join(', ') }}, value, text_value from frozen
    where period_year = year
    union all
    select {{ key | join(', ') }}, value, null from loaded
    union all
    select drafts.*
    from drafts
    semi join complete on drafts.portfolio_id = complete.portfolio_id and drafts.year = complete.year
    union all
    select portfolio_id, year, 'report', '', 'is_recomputed', 1e0, null from complete
    union all
    select distinct portfolio_id, year, 'report', '', 'is_recomputed', 0e0, null from frozen
),

reports as (
    select distinct portfolio_id, year from drafts
)

select
    frozen.portfolio_id, frozen.year, frozen.period_year, frozen.section, frozen.item, frozen.measure, frozen.value,
    frozen.text_value, frozen.publication_id,
    computed.value as recomputed_value,
    frozen.period_year = frozen.year and frozen.value is not null and frozen.measure != 'sort_order'
    and coalesce(abs(computed.value - frozen.value) > 1e-9 * abs(frozen.value) + 1e-11, true) as has_drifted
from frozen
left join computed
    on
        frozen.portfolio_id = computed.portfolio_id and frozen.period_year = computed.year
        and frozen.section = computed.section and frozen.item = computed.item and frozen.measure = computed.measure
union all
select
    portfolio_id, year, year as period_year, section, item, measure, value, text_value,
    null as publication_id,
    value as recomputed_value,
    false as has_drifted
from drafts
union all
select
    reports.portfolio_id, reports.year,
    earlier.year as period_year,
    earlier.section, earlier.item, earlier.measure, earlier.value, earlier.text_value,
    null as publication_id,
    null as recomputed_value,
    false as has_drifted
from reports
inner join earlier
    on reports.portfolio_id = earlier.portfolio_id and earlier.year between reports.year - 5 and reports.year - 1
where earlier.section not in ('top_investments', 'sectors', 'fossil_fuels', 'engagements')
