{{ config(materialized='table') }}

-- ENTITY has the firm's policy, which serves every portfolio without one of its own. What a fund leaves unsaid is the
-- firm's.

with given as (
    select * from {{ setting_rows(policy_settings() + ['fund_policies']) }} as settings
),

in_force as (
    select policies.policy_id, given.setting, given.value
    from {{ ref('stg_firm__policy_ids') }} as policies
    inner join given on given.portfolio_id in (policies.policy_id, 'ENTITY')
    qualify
        row_number() over (partition by policies.policy_id, given.setting order by given.portfolio_id = 'ENTITY') = 1
)

select
    {% for name in policy_settings() %}
        try_cast(max(case when setting = '{{ name }}' then value end) as {{ setting_types()[name] }}) as {{ name }},
    {% endfor %}
    policy_id
from in_force
group by policy_id
