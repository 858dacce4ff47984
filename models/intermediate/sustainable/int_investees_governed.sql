{{ config(materialized='ephemeral') }}

-- The firm's policy judges everything held. A fund's own judges what that fund holds, directly or through other funds.

select 'ENTITY' as policy_id, profile_key, data_key, investee_key
from {{ ref('int_investees_needed') }}
where is_held
union all
select distinct
    lines.portfolio_id, {{ key_of('lines.data_key', 'lines.investee_key', 'lines.investee_class') }}, lines.data_key,
    lines.investee_key
from {{ ref('int_lines_looked_through') }} as lines
inner join {{ ref('stg_firm__policies') }} as policies
    on lines.portfolio_id = policies.policy_id and policies.policy_id != 'ENTITY'
where lines.basis = 'snapshot'
