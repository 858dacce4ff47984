{{ config(materialized='ephemeral') }}

-- The firm's policy judges everything held. A fund's own judges what that fund holds, directly or through other funds,
-- and what its benchmark holds.

select 'ENTITY' as policy_id, profile_key, data_key, investee_key
from {{ ref('int_investees_needed') }}
where is_held and is_judged
union all
select distinct judged.policy_id, lines.profile_key, judged.data_key, lines.investee_key
from {{ ref('int_lines_looked_through') }} as lines
inner join {{ ref('int_snapshots_judged') }} as judged on lines.snapshot_key = judged.snapshot_key
where judged.policy_id != 'ENTITY'
