-- What is valued. Basis `snapshot` is each portfolio as it stood on each date. Basis `statement` is each quarter-end
-- again, with the data and prices of the year's end.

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
        max(totals.as_of_date) over (partition by year(totals.as_of_date)) as last_date_of_year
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

bases as (
    select
        'snapshot' as basis, portfolio_id, as_of_date, kind, is_notional, is_whole, nav_eur, lines_eur,
        is_quarter_end and not is_repriced as is_in_statement,
        as_of_date as data_date,
        as_of_date as rate_date
    from dated
    union all
    select
        'statement' as basis, dated.portfolio_id, dated.as_of_date, dated.kind, dated.is_notional,
        dated.is_whole, dated.nav_eur, dated.lines_eur,
        true as is_in_statement,
        dated.year_end as data_date,
        -- A year that is still running has no closing rates yet.
        coalesce(days_with_rates.day, dated.last_date_of_year) as rate_date
    from dated
    left join days_with_rates on dated.year_end = days_with_rates.day
    where dated.is_quarter_end and dated.is_repriced
)

select
    bases.*,
    {{ key_of('bases.basis', 'bases.portfolio_id', 'bases.as_of_date') }} as snapshot_key,
    {{ key_of('bases.basis', 'bases.data_date') }} as data_key,
    {{ add_months('bases.data_date', '-settings.data_max_age_months') }} as oldest_fact_date,
    case
        when bases.basis = 'snapshot' then bases.data_date
        else {{ add_months('bases.data_date', 'settings.late_data_months') }}
    end as newest_fact_date
from bases
cross join {{ ref('stg_firm__settings') }} as settings
