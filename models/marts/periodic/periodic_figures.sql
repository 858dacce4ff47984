-- A published report wins over a recomputed one, whole, and keeps the earlier periods that it showed. Up to five stand
-- beside a report, each only if it was published or is complete.

{% set key = ['portfolio_id', 'year', 'section', 'item', 'measure'] %}

with computed as (
    select
        {{ key | join(', ') }},
        {{ rounded(exact_sum('value * weight')) }} as value,
        max_by(text_value, as_of_date) as text_value
    from {{ ref('periodic_quarters') }}
    group by {{ key | join(', ') }}
),

frozen as (
    select * from {{ ref('stg_firm__published_reports') }}
),

drafts as (
    select computed.*
    from computed
    anti join frozen on computed.portfolio_id = frozen.portfolio_id and computed.year = frozen.year
),

complete as (
    select portfolio_id, year from drafts
    where measure = 'is_complete' and value = 1
),

earlier as (
    select {{ key | join(', ') }}, value, text_value from frozen
    where period_year = year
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
),

shown as (
    select {{ key | join(', ') }}, period_year, value, text_value, publication_id from frozen
    union all
    select {{ key | join(', ') }}, year, value, text_value, null from drafts
    union all
    select
        reports.portfolio_id, reports.year, earlier.section, earlier.item, earlier.measure, earlier.year, earlier.value,
        earlier.text_value, null
    from reports
    inner join earlier
        on reports.portfolio_id = earlier.portfolio_id and earlier.year between reports.year - 5 and reports.year - 1
    where earlier.section not in ('top_investments', 'sectors')
)

select
    shown.portfolio_id, shown.year, shown.period_year, shown.section, shown.item, shown.measure, shown.value,
    shown.text_value, shown.publication_id,
    computed.value as recomputed_value,
    shown.period_year = shown.year and shown.value is not null and shown.measure != 'sort_order'
    and coalesce(abs(computed.value - shown.value) > 1e-9 * abs(shown.value) + 1e-11, true) as has_drifted
from shown
left join computed
    on
        shown.portfolio_id = computed.portfolio_id and shown.period_year = computed.year
        and shown.section = computed.section and shown.item = computed.item and shown.measure = computed.measure
