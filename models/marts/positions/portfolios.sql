with dates as (
    select portfolio_id, min(as_of_date) as first_date, max(as_of_date) as last_date
    from {{ ref('int_snapshots') }}
    group by portfolio_id
),

portfolios as (
    select portfolio_id, name, kind, benchmark_id, isin, sfdr_article, year_end_month, lei
    from {{ ref('int_portfolios_classified') }}
    union all
    select 'ENTITY', 'All funds and mandates', 'entity', null, null, null, 12, null
)

select
    portfolios.portfolio_id, portfolios.name, portfolios.kind, portfolios.benchmark_id, portfolios.isin,
    dates.first_date, dates.last_date, portfolios.sfdr_article, portfolios.year_end_month, portfolios.lei
from portfolios
left join dates on portfolios.portfolio_id = dates.portfolio_id
