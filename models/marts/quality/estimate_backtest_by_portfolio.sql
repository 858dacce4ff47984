-- What each portfolio would own of a quantity if its companies' figures were hidden and estimated from peers, beside
-- what it does own. A portfolio that leans to clean companies is overstated by peers that do not.

with snapshots as (
    select snapshot_key, portfolio_id, as_of_date, is_notional
    from {{ ref('int_snapshots') }}
    where basis = 'snapshot'
    qualify row_number() over (partition by portfolio_id, year(as_of_date) order by as_of_date desc) = 1
),

-- As for a gap, revenue serves before EVIC.
hidden as (
    select * from {{ ref('int_peers_pooled') }}
    where own_value is not null
    qualify row_number() over (partition by data_key, investee_key, field order by base desc) = 1
),

methods as (
    select 'pooled' as method
    union all
    select 'interquartile' as method
),

summed as (
    select
        snapshots.portfolio_id, snapshots.as_of_date, snapshots.is_notional, hidden.field, methods.method,
        cast(count(*) as int) as companies,
        {{ exact_sum('netted.ownership * hidden.own_value') }} as actual,
        {{ exact_sum(
            "netted.ownership * hidden.size_m"
            ~ " * case methods.method when 'pooled' then hidden.pooled else hidden.interquartile end"
        ) }} as estimate
    from {{ ref('int_positions_netted') }} as netted
    inner join snapshots on netted.snapshot_key = snapshots.snapshot_key
    inner join hidden on netted.data_key = hidden.data_key and netted.investee_key = hidden.investee_key
    cross join methods
    where netted.investee_class = 'company' and netted.ownership is not null
    group by snapshots.portfolio_id, snapshots.as_of_date, snapshots.is_notional, hidden.field, methods.method
)

select
    summed.portfolio_id,
    summed.as_of_date,
    replace(summed.field, 'best_', '') as field,
    summed.method,
    summed.method = settings.estimate_method as is_chosen_method,
    summed.companies,
    case when not summed.is_notional then summed.actual end as actual,
    case when not summed.is_notional then summed.estimate end as estimate,
    summed.estimate / nullif(summed.actual, 0) as ratio,
    {{ exceeds('abs(summed.estimate - summed.actual)', 'summed.actual / 2') }} as is_off_by_half
from summed
cross join {{ ref('stg_firm__settings') }} as settings
