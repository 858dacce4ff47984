-- Unless a rule of the policy says what a state contributes.

with admitting as (
    select coalesce(rules.portfolio_id, 'ENTITY') as policy_id
    from {{ ref('stg_firm__policy_rules') }} as rules
    inner join {{ ref('stg_catalogue__readings') }} as readings on lower(rules.field) = lower(readings.field)
    where
        rules.test in ('environmental', 'social')
        and coalesce(rules.investee_class, readings.investee_class) = 'sovereign'
)

select flags.portfolio_id, flags.as_of_date, flags.investee_id
from {{ ref('sustainable_flags') }} as flags
anti join admitting on admitting.policy_id in (flags.policy_id, 'ENTITY')
where
    flags.investee_class = 'sovereign'
    and not coalesce(flags.environmental_fraction + flags.social_fraction = 0, false)
    and (flags.portfolio_id = 'ENTITY' or {{ audits_all() | lower }})
union all
select portfolio_id, as_of_date, cast(null as string) as investee_id
from {{ ref('sustainable_shares') }}
where sustainable_share > promoting_company_share + 1e-9
