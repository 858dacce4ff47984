{{ config(materialized='table') }}

-- For each metric, a fund's own limits replace the firm's, which replace the seed's. Settings win over files.
-- Files add their tests to each other's, and one that says `off` ends those loaded before it.

{% set limit = '^pai_limits[.](.+?)(?:[.](above|below|highest_in_sector|lowest_in_sector))?$' %}

with loaded as (
    {{ newest('pai_limits') }}
),

settings as (
    select
        portfolio_id, value, origin,
        regexp_extract(setting, '{{ limit }}', 1) as metric_id,
        nullif(regexp_extract(setting, '{{ limit }}', 2), '') as test
    from {{ setting_rows(['fund_policies']) }} as given
    where setting like 'pai_limits.%'
),

candidates as (
    select 'ENTITY' as portfolio_id, metric_id, test, threshold, 0 as precedence, false as is_setting
    from {{ ref('pai_limits') }}
    union all
    select
        coalesce(portfolio_id, 'ENTITY'),
        metric_id,
        test,
        threshold,
        1 + count(case when test = 'off' then 1 end) over (
            partition by coalesce(portfolio_id, 'ENTITY'), metric_id order by load_id
        ),
        false
    from loaded
    union all
    -- YAML reads the word off as false.
    select
        portfolio_id,
        metric_id,
        coalesce(test, replace(lower(value), 'false', 'off')),
        case when test is not null then {{ read_number('value') }} end,
        case origin when 'var' then 3 when 'override' then 2 else 1 end,
        true
    from settings
),

in_force as (
    select policies.policy_id, candidates.*
    from {{ ref('stg_firm__policy_ids') }} as policies
    inner join candidates on candidates.portfolio_id in (policies.policy_id, 'ENTITY')
    qualify
        rank() over (
            partition by policies.policy_id, candidates.metric_id
            order by candidates.portfolio_id = 'ENTITY', candidates.is_setting desc, candidates.precedence desc
        ) = 1
)

select distinct
    policy_id, metric_id, test, threshold, is_setting,
    test in ('highest_in_sector', 'lowest_in_sector') as is_ranked
from in_force
where test != 'off' or metric_id not in (select metrics.metric_id from {{ ref('pai_metrics') }} as metrics)
