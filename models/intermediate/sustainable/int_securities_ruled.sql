-- What the firm's own rules say of each test. A test without rules is null, and is left to the default procedure.

-- As a CTE this would be stored whole for its two readers.
{% set outcomes %}
    (
        select
            governed.policy_id, governed.profile_key, governed.label, rules.test, rules.rule, rules.any_of,
            rules.field, rules.counts_as, rules.passes_unknown, rules.is_exclusion,
            {{ rule_outcome('governed') }} as outcome,
            {{ rule_fraction() }} as fraction
        from {{ ref('int_investees_governed') }} as governed
        {{ join_rules('governed') }}
    )
{% endset %}

-- A condition is a rule, or the rules that share an any_of. It may hold unless the data shows that it does not.
with conditions as (
    select
        policy_id, profile_key, label, test, rule, fraction,
        coalesce(outcome, passes_unknown) as holds,
        coalesce(outcome, true) as may_hold,
        case when outcome is null then field when outcome and fraction is null then counts_as end as unknowns,
        case when is_exclusion and not outcome then field end as exclusion,
        field in ('esg_quartile', 'country_quartile') as reads_quartile
    from {{ outcomes }} as outcomes
    where any_of is null
    union all
    select
        policy_id, profile_key, label, test,
        min(rule) as rule,
        null as fraction,
        bool_or(coalesce(outcome, passes_unknown)) as holds,
        bool_or(coalesce(outcome, true)) as may_hold,
        nullif({{ listed('case when outcome is null then field end') }}, '') as unknowns,
        null as exclusion,
        bool_or(field in ('esg_quartile', 'country_quartile')) as reads_quartile
    from {{ outcomes }} as outcomes
    where any_of is not null
    group by policy_id, profile_key, label, test, any_of
)

select
    policy_id,
    profile_key,
    label,
    {% for test in ['promotes', 'good_governance', 'no_harm'] %}
        bool_and(case when test = '{{ test }}' then holds end) as passes_{{ test }},
        min(case when test = '{{ test }}' and not may_hold then rule end) as failed_{{ test }},
    {% endfor %}
    {% for test in ['environmental', 'social'] %}
        max(case when test != '{{ test }}' then null when holds then coalesce(fraction, 0) else 0e0 end) as {{ test }},
        max(case when test != '{{ test }}' then null when may_hold then coalesce(fraction, 1) else 0e0 end)
            as most_{{ test }},
    {% endfor %}
    nullif({{ listed('unknowns') }}, '') as rule_unknowns,
    nullif({{ listed('exclusion') }}, '') as exclusions,
    bool_or(reads_quartile) as reads_quartile
from conditions
group by policy_id, profile_key, label
