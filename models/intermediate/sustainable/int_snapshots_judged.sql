-- Whose policy judges each snapshot. A benchmark is also judged by the policy of each fund that it stands beside.

with snapshots as (
    select * from {{ ref('int_snapshots') }}
    where is_judged
),

holders as (
    select snapshot_key, data_key, portfolio_id as holder_id from snapshots
    union all
    select snapshots.snapshot_key, snapshots.data_key, funds.portfolio_id
    from snapshots
    inner join {{ ref('int_portfolios_classified') }} as funds on snapshots.portfolio_id = funds.benchmark_id
    where snapshots.basis = 'allocation'
)

select distinct holders.snapshot_key, holders.data_key, coalesce(policies.policy_id, 'ENTITY') as policy_id
from holders
left join {{ ref('stg_firm__policies') }} as policies on holders.holder_id = policies.policy_id
