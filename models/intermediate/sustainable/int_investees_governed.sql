{{ config(materialized='ephemeral') }}

-- The firm's policy judges everything held. A fund's own judges what that fund holds, directly or through other funds.

select 'ENTITY' as policy_id, profile_key, data_key, investee_key
from {{ ref('int_investees_needed') }}
where is_held and basis = 'snapshot'
union all
select distinct snapshots.portfolio_id, lines.profile_key, snapshots.data_key, lines.investee_key
from {{ ref('int_lines_looked_through') }} as lines
inner join {{ ref('int_snapshots') }} as snapshots on lines.snapshot_key = snapshots.snapshot_key
inner join {{ ref('stg_firm__policies') }} as policies on snapshots.portfolio_id = policies.policy_id
where snapshots.basis = 'snapshot' and policies.policy_id != 'ENTITY'
