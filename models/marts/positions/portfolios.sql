with dates as (
    select portfolio_id, min(as_of_date) as first_date, max(as_of_date) as last_date
    from {{ ref('int_snapshots') }}
    group by portfolio_id
),

portfolios as (
    select portfolio_id, name, kind, benchmark_id, isin from {{ ref('stg_firm__portfolios') }}
    union all
    select 'ENTITY', 'All funds and mandates', 'entity', null, null
)

select portfolios.*, dates.first_date, dates.last_date
from portfolios
left join dates on portfolios.portfolio_id = dates.portfolio_id
