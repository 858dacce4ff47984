{% set report = ['portfolio_id', 'year'] %}
{% set cell = ['section', 'item', 'measure'] %}
{% set sampled = is_sampled(['portfolio_id']) %}
{% set views = {
    'report': ('periodic_reports', []),
    'indicators': ('periodic_indicators', ['metric_id']),
    'taxonomy': ('periodic_taxonomy', ['kpi', 'includes_sovereigns']),
    'top_investments': ('periodic_top_investments', ['security_id']),
    'sectors': ('periodic_sectors', ['investee_class', 'sector?', 'nace_section?', 'nace_division?']),
} %}

-- A fund that holds something at the end of its financial year has an allocation for that year, unless it has closed,
-- or a later report that is published has taken that date.
with quarters_due as (
    select shares.portfolio_id, shares.as_of_date, 'allocation' as section, 'coverage_share' as measure, 1 as row_count
    from {{ ref('sustainable_shares') }} as shares
    inner join {{ ref('portfolios') }} as funds on shares.portfolio_id = funds.portfolio_id
    left join {{ ref('stg_firm__portfolios') }} as listed on shares.portfolio_id = listed.portfolio_id
    anti join {{ ref('stg_firm__published_reports') }} as frozen
        on
            shares.portfolio_id = frozen.portfolio_id and year(shares.as_of_date) + 1 = frozen.year
            and frozen.measure = 'period_start' and cast(shares.as_of_date as string) >= frozen.text_value
    where
        funds.kind in ('fund', 'mandate') and shares.promotes_share is not null
        and shares.as_of_date = last_day(make_date(year(shares.as_of_date), funds.year_end_month, 1))
        and coalesce(shares.as_of_date < listed.closed_on, true)
),

computed as (
    select portfolio_id, year, section, count(distinct {{ key_of('item', 'measure') }}) as row_count
    from {{ ref('periodic_quarters') }}
    group by portfolio_id, year, section
),

figures_due as (
    select computed.portfolio_id, computed.year, computed.year as period_year, computed.section, computed.row_count
    from computed
    anti join {{ ref('stg_firm__published_reports') }} as frozen
        on computed.portfolio_id = frozen.portfolio_id and computed.year = frozen.year
    union all
    select portfolio_id, year, period_year, section, count(*)
    from {{ ref('stg_firm__published_reports') }}
    group by portfolio_id, year, period_year, section
),

positions_due as (
    select portfolio_id, year, 1 as row_count, 1 as net_share, sum(value * weight) as promotes_share
    from {{ ref('periodic_quarters') }}
    where section = 'allocation' and measure = 'promotes_share' and {{ sampled }}
    group by portfolio_id, year
),

items as (
    select portfolio_id, year, section, count(distinct item) as row_count
    from {{ ref('periodic_figures') }}
    where period_year = year
    group by portfolio_id, year, section
),

-- The firm's statement has a row for all of a year's engagement, and one more if any was on an indicator.
engagements_due as (
    select
        'ENTITY' as portfolio_id, year(engagements.date) as year,
        least(count(engagements.metric_id), 1) + 1 as row_count
    from {{ ref('stg_firm__engagements') }} as engagements
    inner join {{ ref('settings') }} as settings on settings.name = 'considered_since'
    where
        engagements.date >= coalesce(try_cast(settings.value as date), engagements.date)
        and year(engagements.date) in (
            select year(shares.as_of_date) from {{ ref('sustainable_shares') }} as shares
            where shares.portfolio_id = 'ENTITY'
        )
    group by year(engagements.date)
)

{{ mart_faults('engagement_counts', report + ['document', 'indicator_id?'], 'engagements_due', report) }}
union all
{{ mart_faults(
    'periodic_quarters', report + ['as_of_date'] + cell, 'quarters_due',
    ['portfolio_id', 'as_of_date', 'section', 'measure']
) }}
union all
{{ mart_faults(
    'periodic_figures', report + ['period_year'] + cell, 'figures_due', report + ['period_year', 'section']
) }}
union all
{{ mart_faults(
    'periodic_positions', report + ['as_of_date', 'security_id', 'look_through_path', 'source_file?', 'source_row?'],
    'positions_due', report, sums={'net_share': 'net_share', 'promotes_share': 'promotes_share'}, where=sampled
) }}
{% for section, (view, keys) in views.items() %}
    union all
    {{ mart_faults(view, report + keys, "(select * from items where section = '" ~ section ~ "') as due", report) }}
{% endfor %}
