-- For each test and class: a fund's own rules, else the firm's, and of those the ones that began last. A test without
-- any follows the default procedure.
-- depends_on: {{ ref('int_rule_errors') }}

with dates as (
    select distinct data_key, data_date from {{ ref('int_snapshots') }}
    where is_judged
)

select
    policies.policy_id, dates.data_key, rules.*,
    {{ key_of('rules.field') }} as field_key,
    case when rules.counts_as is not null then {{ key_of('rules.counts_as') }} end as counted_key
from {{ ref('stg_firm__policies') }} as policies
inner join {{ ref('int_rules_read') }} as rules on rules.owner_id in (policies.policy_id, 'ENTITY')
inner join dates on coalesce(rules.valid_from <= dates.data_date, true)
qualify
    rank() over (
        partition by policies.policy_id, dates.data_key, rules.investee_class, rules.test
        order by rules.owner_id = 'ENTITY', rules.valid_from desc nulls last
    ) = 1
