-- The firm's policy judges everything held. A fund's own judges what that fund holds, directly or through other funds,
-- and what its benchmark holds. Each investee is judged without a label, and with each that its securities there have.

with lines as (
    select
        judged.policy_id, lines.profile_key, judged.data_key, lines.investee_key, lines.investee_class,
        securities.bond_label
    from {{ ref('int_lines_looked_through') }} as lines
    inner join {{ ref('int_snapshots_judged') }} as judged on lines.snapshot_key = judged.snapshot_key
    left join {{ ref('int_securities_resolved') }} as securities on lines.security_key = securities.security_key
    where judged.policy_id != 'ENTITY' or securities.bond_label is not null
),

held as (
    select 'ENTITY' as policy_id, profile_key, data_key, investee_key, investee_class, 'none' as label
    from {{ ref('int_investees_needed') }}
    where is_held and is_judged
    union all
    select distinct policy_id, profile_key, data_key, investee_key, investee_class, 'none' from lines
    where policy_id != 'ENTITY'
    union all
    select distinct policy_id, profile_key, data_key, investee_key, investee_class, bond_label from lines
    where bond_label is not null
)

select held.*, policies.thresholds_id
from held
inner join {{ ref('stg_firm__policies') }} as policies on held.policy_id = policies.policy_id
