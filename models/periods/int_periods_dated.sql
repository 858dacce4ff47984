-- A financial year ends in the fund's year_end_month, and is named for the calendar year in which it ends.

with snapshots as (
    select
        snapshots.portfolio_id, snapshots.as_of_date, snapshots.snapshot_key, funds.year_end_month, funds.closed_on,
        cast(
            year(snapshots.as_of_date) + case when month(snapshots.as_of_date) > funds.year_end_month then 1 else 0 end
            as int
        ) as year
    from {{ ref('int_snapshots') }} as snapshots
    inner join {{ ref('int_portfolios_classified') }} as funds on snapshots.portfolio_id = funds.portfolio_id
    where
        snapshots.basis = 'snapshot' and funds.is_own
        -- A date with no net investments has no shares to average.
        and snapshots.snapshot_key in (select summed.snapshot_key from {{ ref('int_positions_summed') }} as summed)
),

years as (
    select distinct portfolio_id, year, closed_on, make_date(year, year_end_month, 1) as last_month from snapshots
),

steps as (
    select 0 as months_back
    {% for months in [3, 6, 9] %}
        union all
        select {{ months }}
    {% endfor %}
),

quarter_ends as (
    select
        years.portfolio_id, years.year, years.closed_on,
        {{ add_months('years.last_month', -11) }} as period_start,
        last_day(years.last_month) as period_end,
        last_day({{ add_months('years.last_month', '-steps.months_back') }}) as quarter_end
    from years
    cross join steps
),

matched as (
    select quarter_ends.*, snapshots.as_of_date, snapshots.snapshot_key, settings.periodic_basis as basis
    from quarter_ends
    cross join {{ ref('stg_firm__settings') }} as settings
    left join snapshots
        on
            quarter_ends.portfolio_id = snapshots.portfolio_id and quarter_ends.year = snapshots.year
            and snapshots.as_of_date between quarter_ends.quarter_end - settings.quarter_end_max_age_days
            and quarter_ends.quarter_end
    qualify
        row_number() over (
            partition by quarter_ends.portfolio_id, quarter_ends.quarter_end order by snapshots.as_of_date desc
        ) = 1
),

-- A closed fund owes no holdings. Where the period's end is asked for and missing, the last quarter-end stands in.
wanted as (
    select * from matched
    where as_of_date is not null or coalesce(quarter_end < closed_on, true)
    qualify
        basis = 'quarter_ends' or quarter_end = max(quarter_end) over (partition by portfolio_id, year)
        or as_of_date = max(as_of_date) over (partition by portfolio_id, year)
)

select
    wanted.portfolio_id, wanted.year, wanted.period_start, wanted.period_end, wanted.basis, wanted.quarter_end,
    wanted.as_of_date, wanted.snapshot_key, benchmarks.benchmark_id, benchmarks.benchmark_date, funds.sfdr_article,
    count(wanted.as_of_date) over (partition by wanted.portfolio_id, wanted.year) as quarters
from wanted
inner join {{ ref('int_portfolios_classified') }} as funds on wanted.portfolio_id = funds.portfolio_id
left join {{ ref('int_benchmarks_dated') }} as benchmarks on wanted.snapshot_key = benchmarks.snapshot_key
