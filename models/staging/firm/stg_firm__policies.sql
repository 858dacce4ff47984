{{ config(materialized='table') }}

-- ENTITY has the firm's policy, which serves every portfolio without one of its own. What a fund leaves unsaid is the
-- firm's. A fund that has only rules of its own shares the firm's thresholds, which are then applied once.

with given as (
    select * from {{ setting_rows(policy_settings() + ['fund_policies']) }} as settings
),

owners as (
    select policy_id, true as has_thresholds from {{ ref('stg_firm__policy_ids') }}
    union all
    select coalesce(portfolio_id, 'ENTITY'), false from {{ ref('stg_firm__policy_rules') }}
),

policies as (
    select policy_id, case when bool_or(has_thresholds) then policy_id else 'ENTITY' end as thresholds_id
    from owners
    group by policy_id
),

in_force as (
    select policies.*, given.setting, given.value
    from policies
    inner join given on given.portfolio_id in (policies.policy_id, 'ENTITY')
    qualify
        row_number() over (partition by policies.policy_id, given.setting order by given.portfolio_id = 'ENTITY') = 1
)

select
    {% for name in policy_settings() %}
        try_cast(max(case when setting = '{{ name }}' then value end) as {{ setting_types()[name] }}) as {{ name }},
    {% endfor %}
    policy_id,
    thresholds_id
from in_force
group by policy_id, thresholds_id
