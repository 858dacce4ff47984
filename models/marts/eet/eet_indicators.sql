{{ config(materialized='view') }}

-- The statement as the EET takes it. A value needs coverage, so the 0 of "not applicable" is none.

with known as (
    select
        portfolio_id, year, metric_id, coverage_share, eligible_share,
        case when value != 0 or not coalesce(coverage_share = 0 or eligible_share = 0, false) then value end as value
    from {{ ref('pai_statement') }}
),

scope_pairs as (
    select
        scope_1.portfolio_id,
        scope_1.year,
        scope_1.metric_id || '2' as metric_id,
        scope_1.value + scope_2.value as value,
        case
            when scope_1.coverage_share <= scope_2.coverage_share then scope_1.coverage_share
            when scope_1.coverage_share > scope_2.coverage_share then scope_2.coverage_share
        end as coverage_share,
        scope_1.eligible_share
    from known as scope_1
    inner join known as scope_2
        on
            scope_1.portfolio_id = scope_2.portfolio_id and scope_1.year = scope_2.year
            and replace(scope_1.metric_id, 'scope_1', 'scope_2') = scope_2.metric_id
    where scope_1.metric_id in ('T1.1.scope_1', 'T2.18.scope_1')
)

select
    portfolio_id,
    year,
    metric_id,
    -- The field is an integer. Rounded up, a country held for one quarter still shows.
    case when metric_id = 'T1.16.count' then cast(ceil(value) as double) else value end as value,
    coverage_share,
    eligible_share
from known
union all
select portfolio_id, year, metric_id, value, coverage_share, eligible_share from scope_pairs
