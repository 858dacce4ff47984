-- What is valued, and with which data.
--   snapshot        each portfolio as it stood on each date
--   statement       each quarter-end again, with the data and prices of the calendar year's end
--   financial_year  the same for a periodic report, where the statement has not done it: with those of the fund's year
--   allocation      a report's quarter-end on its own data, or on later data for a field that had none yet

with totals as (
    -- The entity's holdings of its own funds come off, since those funds are in the pool themselves.
    select
        portfolio_id,
        as_of_date,
        {{ exact_sum('case when depth = 0 then nav_eur else -nav_eur end') }} as nav_eur,
        {{ exact_sum('case when depth = 0 then lines_eur else -nav_eur end') }} as lines_eur,
        last_day(make_date(year(as_of_date), quarter(as_of_date) * 3, 1)) as quarter_end
    from {{ ref('int_paths_walked') }}
    where depth = 0 or status = 'pooled'
    group by portfolio_id, as_of_date
),

partial_dates as (
    select distinct as_of_date from {{ ref('int_pool') }}
    where member_date is null
),

dated as (
    select
        totals.*,
        coalesce(valued.kind, 'entity') as kind,
        coalesce(valued.is_notional, false) as is_notional,
        totals.portfolio_id != 'ENTITY' or partial_dates.as_of_date is null as is_whole,
        coalesce(valued.is_own, true)
        and not {{ is_before_period('totals.quarter_end', 'settings.considered_since') }}
        and totals.as_of_date >= totals.quarter_end - settings.quarter_end_max_age_days
        and totals.as_of_date = max(totals.as_of_date) over (partition by totals.portfolio_id, totals.quarter_end)
            as is_quarter_end,
        settings.statement_basis = 'esa' or (settings.statement_basis = 'auto' and settings.pai_method != 'sp_global')
            as is_repriced,
        make_date(year(totals.as_of_date), 12, 31) as year_end,
        coalesce(
            max(case when coalesce(valued.is_own, true) then totals.as_of_date end) over (
                partition by year(totals.as_of_date)
            ),
            totals.as_of_date
        ) as last_date_of_year
    from totals
    left join {{ ref('int_portfolios_valued') }} as valued
        on totals.portfolio_id = valued.portfolio_id and totals.as_of_date = valued.as_of_date
    left join partial_dates on totals.as_of_date = partial_dates.as_of_date
    cross join {{ ref('stg_firm__settings') }} as settings
),

days_with_rates as (
    select distinct day from {{ ref('int_rates_dated') }}
    where not is_fixed
),

-- The quarter-ends of each Article 8 and 9 fund's financial year.
reported as (
    select
        dated.portfolio_id, dated.as_of_date, funds.benchmark_id, dated.is_quarter_end and funds.year_end_month = 12
            as is_stated,
        {{ financial_year_end('dated.as_of_date', 'funds.year_end_month') }} as period_end
    from dated
    inner join {{ ref('int_portfolios_classified') }} as funds on dated.portfolio_id = funds.portfolio_id
    cross join {{ ref('stg_firm__settings') }} as settings
    where
        funds.is_own and funds.sfdr_article in (8, 9)
        and dated.as_of_date
        >= {{ financial_quarter_end('dated.as_of_date', 'funds.year_end_month') }} - settings.quarter_end_max_age_days
    qualify
        row_number() over (
            partition by dated.portfolio_id, {{ financial_quarter_end('dated.as_of_date', 'funds.year_end_month') }}
            order by dated.as_of_date desc
        ) = 1
),

-- Their benchmarks are measured in the same way, on their newest holdings.
compared as (
    select dated.portfolio_id, dated.as_of_date, reported.period_end
    from reported
    cross join {{ ref('stg_firm__settings') }} as settings
    inner join dated
        on
            reported.benchmark_id = dated.portfolio_id
            and dated.as_of_date between reported.as_of_date - settings.look_through_max_age_days
            and reported.as_of_date
    qualify
        row_number() over (partition by reported.portfolio_id, reported.as_of_date order by dated.as_of_date desc) = 1
),

sides as (
    select portfolio_id, as_of_date, period_end, is_stated, true as is_own_period from reported
    union all
    select portfolio_id, as_of_date, period_end, false, false from compared
),

periods as (
    select
        dated.*, grouped.period_end, grouped.is_stated, grouped.is_own_period,
        max(dated.as_of_date) over (partition by grouped.period_end) as last_date_of_period
    from (
        select
            portfolio_id, as_of_date, period_end, bool_and(is_stated) as is_stated,
            bool_or(is_own_period) as is_own_period
        from sides
        group by portfolio_id, as_of_date, period_end
    ) as grouped
    inner join dated on grouped.portfolio_id = dated.portfolio_id and grouped.as_of_date = dated.as_of_date
),

bases as (
    select
        'snapshot' as basis, portfolio_id, as_of_date, kind, is_notional, is_whole, nav_eur, lines_eur,
        is_quarter_end and not is_repriced as is_in_statement,
        as_of_date as data_date,
        as_of_date as rate_date,
        cast(null as date) as period_end,
        true as is_own_period
    from dated
    union all
    select
        'statement' as basis, dated.portfolio_id, dated.as_of_date, dated.kind, dated.is_notional,
        dated.is_whole, dated.nav_eur, dated.lines_eur,
        true as is_in_statement,
        dated.year_end as data_date,
        -- A year that is still running has no closing rates yet.
        coalesce(days_with_rates.day, dated.last_date_of_year) as rate_date,
        dated.year_end as period_end,
        true as is_own_period
    from dated
    left join days_with_rates on dated.year_end = days_with_rates.day
    where dated.is_quarter_end and dated.is_repriced
    union all
    select
        'financial_year', periods.portfolio_id, periods.as_of_date, periods.kind, periods.is_notional,
        periods.is_whole, periods.nav_eur, periods.lines_eur, false, periods.period_end as data_date,
        coalesce(days_with_rates.day, periods.last_date_of_period), periods.period_end, periods.is_own_period
    from periods
    left join days_with_rates on periods.period_end = days_with_rates.day
    where periods.is_repriced and not periods.is_stated
    union all
    select
        'allocation', portfolio_id, as_of_date, kind, is_notional, is_whole, nav_eur, lines_eur, false,
        as_of_date as data_date, as_of_date as rate_date, period_end, is_own_period
    from periods
)

select
    bases.*,
    -- The tests of Article 2(17) and the Taxonomy judge a date on its own data.
    bases.basis in ('snapshot', 'allocation') as is_judged,
    {{ key_of('bases.basis', 'bases.portfolio_id', 'bases.as_of_date', 'bases.period_end') }} as snapshot_key,
    case
        when bases.basis = 'allocation' then {{ key_of('bases.basis', 'bases.data_date', 'bases.period_end') }}
        else {{ key_of('bases.basis', 'bases.data_date') }}
    end as data_key,
    {{ add_months('bases.data_date', '-settings.data_max_age_months') }} as oldest_fact_date,
    coalesce({{ add_months('bases.period_end', 'settings.late_data_months') }}, bases.data_date) as newest_fact_date
from bases
cross join {{ ref('stg_firm__settings') }} as settings
