-- A financial year ends in the fund's year_end_month, and is named for the calendar year in which it ends. It starts
-- where the report published before it ended, so periods neither overlap nor leave a gap when the year's end moves.

with snapshots as (
    select
        snapshots.portfolio_id, snapshots.as_of_date, snapshots.snapshot_key, funds.closed_on,
        {{ financial_year_end('snapshots.as_of_date', 'funds.year_end_month') }} as year_end
    from {{ ref('int_snapshots') }} as snapshots
    inner join {{ ref('int_portfolios_classified') }} as funds on snapshots.portfolio_id = funds.portfolio_id
    where
        snapshots.basis = 'snapshot' and funds.is_own
        -- A date with no net investments has no shares to average.
        and snapshots.snapshot_key in (select summed.snapshot_key from {{ ref('int_positions_summed') }} as summed)
),

published as (
    select
        portfolio_id, year,
        max(case when measure = 'period_start' then cast(text_value as date) end) as period_start,
        max(case when measure = 'period_end' then cast(text_value as date) end) as period_end
    from {{ ref('stg_firm__published_reports') }}
    where period_year = year and measure in ('period_start', 'period_end')
    group by portfolio_id, year
),

-- least passes over nulls.
years as (
    select distinct
        snapshots.portfolio_id, snapshots.year_end, snapshots.closed_on,
        cast(year(snapshots.year_end) as int) as year,
        coalesce(earlier.period_end + 1, {{ add_months('snapshots.year_end + 1', -12) }}) as period_start,
        least(snapshots.year_end, snapshots.closed_on, later.period_start - 1) as period_end
    from snapshots
    left join published as earlier
        on snapshots.portfolio_id = earlier.portfolio_id and year(snapshots.year_end) - 1 = earlier.year
    left join published as later
        on snapshots.portfolio_id = later.portfolio_id and year(snapshots.year_end) + 1 = later.year
),

steps as (
    select 0 as months_back
    {% for months in range(3, 24, 3) %}
        union all
        select {{ months }}
    {% endfor %}
),

quarter_ends as (
    select years.*, last_day({{ add_months('years.year_end', '-steps.months_back') }}) as quarter_end
    from years
    cross join steps
),

-- A closed fund owes no holdings.
matched as (
    select quarter_ends.*, snapshots.as_of_date, snapshots.snapshot_key, settings.periodic_basis as basis
    from quarter_ends
    cross join {{ ref('stg_firm__settings') }} as settings
    left join snapshots
        on
            quarter_ends.portfolio_id = snapshots.portfolio_id
            and snapshots.as_of_date between quarter_ends.quarter_end - settings.quarter_end_max_age_days
            and least(quarter_ends.quarter_end, quarter_ends.period_end)
    where
        quarter_ends.quarter_end >= quarter_ends.period_start
        and (
            snapshots.as_of_date is not null
            or quarter_ends.quarter_end <= least(quarter_ends.period_end, quarter_ends.closed_on - 1)
        )
    qualify
        row_number() over (
            partition by quarter_ends.portfolio_id, quarter_ends.year, quarter_ends.quarter_end
            order by snapshots.as_of_date desc
        ) = 1
),

-- Where the period's end is asked for and missing, the last quarter-end stands in.
marked as (
    select
        matched.*, benchmarks.benchmark_id, benchmarks.benchmark_date, funds.sfdr_article,
        {{ financial_year_end('matched.as_of_date', 'funds.year_end_month') }} as data_year_end,
        matched.basis = 'quarter_ends'
        or matched.quarter_end = max(matched.quarter_end) over (partition by matched.portfolio_id, matched.year)
        or coalesce(
            matched.as_of_date = max(matched.as_of_date) over (partition by matched.portfolio_id, matched.year), false
        ) as is_used
    from matched
    inner join {{ ref('int_portfolios_classified') }} as funds on matched.portfolio_id = funds.portfolio_id
    left join {{ ref('int_benchmarks_dated') }} as benchmarks on matched.snapshot_key = benchmarks.snapshot_key
),

-- The statement's own snapshot serves where there is one, so that the two documents agree.
bases as (
    select
        portfolio_id, as_of_date, period_end,
        max(case when basis = 'allocation' then snapshot_key end) as judged_key,
        coalesce(
            max(case when basis = 'statement' then snapshot_key end),
            max(case when basis = 'financial_year' then snapshot_key end)
        ) as repriced_key
    from {{ ref('int_snapshots') }}
    where basis != 'snapshot'
    group by portfolio_id, as_of_date, period_end
)

select
    marked.portfolio_id, marked.year, marked.period_start, marked.period_end, marked.basis, marked.quarter_end,
    marked.as_of_date, marked.snapshot_key, marked.benchmark_id, marked.benchmark_date, marked.sfdr_article,
    marked.is_used,
    month(marked.year_end) = 12 and marked.period_start = make_date(marked.year, 1, 1) as is_calendar_year,
    count(case when marked.is_used then marked.as_of_date end) over (partition by marked.portfolio_id, marked.year)
        as quarters,
    coalesce(own.judged_key, marked.snapshot_key) as judged_key,
    coalesce(own.repriced_key, marked.snapshot_key) as impact_key,
    other.judged_key as benchmark_judged_key,
    coalesce(other.repriced_key, benchmarks.benchmark_key) as benchmark_impact_key,
    coalesce(policies.policy_id, 'ENTITY') as policy_id
from marked
left join bases as own
    on
        marked.portfolio_id = own.portfolio_id and marked.as_of_date = own.as_of_date
        and marked.data_year_end = own.period_end
left join bases as other
    on
        marked.benchmark_id = other.portfolio_id and marked.benchmark_date = other.as_of_date
        and marked.data_year_end = other.period_end
left join {{ ref('int_benchmarks_dated') }} as benchmarks on marked.snapshot_key = benchmarks.snapshot_key
left join {{ ref('stg_firm__policies') }} as policies on marked.portfolio_id = policies.policy_id
