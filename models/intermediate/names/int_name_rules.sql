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
)

select
    portfolio_id,
    rule,
    {{ listed('term') }} as term,
    {{ listed('category') }} as category,
    case when is_pab then 'PAB' else 'CTB' end as exclusion_set
from triggers
group by portfolio_id, rule, is_pab
