-- The values that no source delivered as such, and those that replace a delivered one: a share formed from its parts
-- wins over the ready-made share, while other formed values only fill gaps.

with computed as (
    select * from {{ ref('int_facts_formed') }}
    union all
    select * from {{ ref('int_facts_inferred') }}
    union all
    select * from {{ ref('int_country_groups_summed') }}
),

preferred as (
    select *
    from computed
    qualify
        row_number() over (
            partition by investee_key, source, field, fact_date order by precedence, number_value nulls last
        ) = 1
)

select preferred.*
from preferred
anti join {{ ref('int_facts_delivered') }} as delivered
    on
        preferred.precedence > 0 and preferred.investee_key = delivered.investee_key
        and preferred.source = delivered.source and preferred.field = delivered.field
        and preferred.fact_date = delivered.fact_date
anti join {{ ref('int_overrides_matched') }} as overrides
    on
        preferred.source = 'override' and preferred.investee_key = overrides.investee_key
        and preferred.field = overrides.field and preferred.fact_date = overrides.fact_date
