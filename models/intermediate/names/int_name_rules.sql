{{ config(materialized='ephemeral') }}

-- Every term brings the 80% and the Climate Transition Benchmark's exclusions. Environmental and impact terms bring the
-- Paris-aligned Benchmark's, unless a transition term stands beside them. A sustainability term always does.

with terms as (
    select *, bool_or(category = 'transition') over (partition by portfolio_id) as has_transition
    from {{ ref('int_names_read') }}
    where category != 'doubtful'
),

graded as (
    select
        *,
        category = 'sustainability' or (category in ('environmental', 'impact') and not has_transition) as needs_pab
    from terms
),

funds as (
    select *, bool_or(needs_pab) over (partition by portfolio_id) as is_pab from graded
),

triggers as (
    select portfolio_id, 'threshold' as rule, term, category, is_pab from funds
    union all
    select portfolio_id, 'exclusions', term, category, is_pab from funds
    where needs_pab or (not is_pab and category not in ('environmental', 'impact'))
    union all
    select portfolio_id, 'sustainable_minimum', term, category, is_pab from funds
    where category = 'sustainability'
),

-- The guidelines apply from 21 November 2024, and six months later to a fund that existed by then.
starts as (
    select
        parts.portfolio_id,
        coalesce(
            max(listed.name_rules_from),
            case when min(parts.as_of_date) < date '2024-11-21' then date '2025-05-21' else date '2024-11-21' end
        ) as applies_from,
        max(listed.name_rules_from) is null and min(parts.as_of_date) >= date '2024-11-21' as is_taken_for_new
    from {{ ref('stg_firm__holding_parts') }} as parts
    left join {{ ref('stg_firm__portfolios') }} as listed on parts.portfolio_id = listed.portfolio_id
    group by parts.portfolio_id
)

select
    triggers.portfolio_id,
    triggers.rule,
    {{ listed('triggers.term') }} as term,
    {{ listed('triggers.category') }} as category,
    case when triggers.is_pab then 'PAB' else 'CTB' end as exclusion_set,
    starts.applies_from,
    starts.is_taken_for_new
from triggers
inner join starts on triggers.portfolio_id = starts.portfolio_id
group by triggers.portfolio_id, triggers.rule, triggers.is_pab, starts.applies_from, starts.is_taken_for_new
