-- The outcome of every test of Article 2(17) that concerns the investee rather than the security.

{% set risks = ['governance_risk', 'business_ethics_risk', 'human_capital_risk', 'health_safety_risk'] %}
{% set levels = "'negligible,low,medium,high,severe'" %}

with settings as (
    select *, {{ place_in('failing_risk_level', levels) }} as failing_level
    from {{ ref('stg_firm__policies') }}
),

governed as (
    select * from {{ ref('int_investees_governed') }}
),

excluding as (
    select distinct settings.policy_id, settings.failing_level, words.field
    from settings
    inner join {{ exclusion_words() }} as words on {{ place_in('words.word', 'lower(settings.step_1_exclusions)') }} > 0
),

chosen as (
    select * from {{ ref('int_values_chosen') }}
),

exclusions as (
    select governed.policy_id, governed.profile_key, {{ listed('chosen.field') }} as exclusions
    from governed
    inner join chosen on governed.data_key = chosen.data_key and governed.investee_key = chosen.investee_key
    inner join excluding on governed.policy_id = excluding.policy_id and chosen.field = excluding.field
    where chosen.number_value = 1 or {{ place_in('chosen.text_value', levels) }} >= excluding.failing_level
    group by governed.policy_id, governed.profile_key
),

revenues as (
    select
        chosen.data_key,
        chosen.investee_key,
        round({{ exact_sum("case when themes.objective = 'environmental' then chosen.number_value end") }}, 12)
            as environmental,
        round({{ exact_sum("case when themes.objective = 'social' then chosen.number_value end") }}, 12) as social
    from chosen
    inner join {{ ref('stg_firm__revenue_themes') }} as themes on chosen.field = themes.field
    group by chosen.data_key, chosen.investee_key
),

limits as (
    select
        governed.policy_id,
        governed.profile_key,
        nullif({{ listed('case when tested.is_crossed then tested.description end') }}, '') as limits_crossed,
        nullif({{ listed('case when tested.is_crossed is null then tested.metric_id end') }}, '') as limits_unknown
    from governed
    inner join {{ ref('int_limits_tested') }} as tested on governed.profile_key = tested.profile_key
    inner join {{ ref('stg_firm__pai_limits') }} as own
        on
            governed.policy_id = own.policy_id and tested.metric_id = own.metric_id and tested.test = own.test
            and tested.threshold is not distinct from own.threshold
    where coalesce(tested.is_crossed, true)
    group by governed.policy_id, governed.profile_key
)

select
    governed.policy_id, ranked.profile_key, ranked.data_date as as_of_date, ranked.investee_id,
    ranked.investee_class,
    ranked.peer_group, ranked.risk_score, ranked.quartile,
    ranked.vendor_quartile is not null as is_vendor_quartile,
    ranked.trend,
    exclusions.exclusions,
    coalesce(
        ranked.quartile <= settings.esg_best_quartile
        or (ranked.quartile <= settings.esg_improving_quartile and ranked.trend = 'positive'),
        false
    ) as passes_quartile_test,
    ranked.is_company and coalesce(ranked.risk_score >= settings.esg_high_risk_score, false) as has_high_esg_risk,
    {% for risk in risks %}
        ranked.{{ risk }},
    {% endfor %}
    nullif(concat_ws(
        ', ',
        {% for risk in risks %}
            case
                when {{ place_in('ranked.' ~ risk, levels) }} >= settings.failing_level
                    then '{{ risk | replace("health_", "health and ") | replace("_", " ") }} is ' || ranked.{{ risk }}
            end{{ ',' if not loop.last }}
        {% endfor %}
    ), '') as failing_risks,
    coalesce(ranked.{{ risks | join(', ranked.') }}) is not null as has_known_risk,
    ranked.controversy_level,
    ranked.controversy_outlook,
    coalesce(
        ranked.controversy_level >= settings.failing_controversy_level
        or (
            ranked.controversy_level >= settings.failing_controversy_level_if_negative
            and ranked.controversy_outlook = 'negative'
        ),
        false
    ) as has_failing_controversy,
    limits.limits_crossed,
    case when ranked.is_company then nullif(concat_ws(
        ', ',
        {% for field in risks + ['controversy_level'] %}
            case when ranked.{{ field }} is null then '{{ field }}' end,
        {% endfor %}
        case
            when
                ranked.controversy_level >= settings.failing_controversy_level_if_negative
                and ranked.controversy_outlook is null then 'controversy_outlook'
        end,
        limits.limits_unknown
    ), '') end as unknowns,
    case when revenues.environmental > 1 then 1e0 else revenues.environmental end as environmental_revenue_share,
    case when revenues.social > 1 then 1e0 else revenues.social end as social_revenue_share,
    ranked.has_sbti_1_5_target = 1 as has_sbti_1_5_target,
    case
        when ranked.is_access_to_medicine_leader = 1 then true
        else coalesce(
            ranked.access_to_medicine_rank <= settings.access_to_medicine_top_rank,
            ranked.is_access_to_medicine_leader = 1
        )
    end as is_access_to_medicine_leader,
    nullif(concat_ws(
        ', ',
        case when ranked.violates_global_norms = 1 then 'a violation of global norms (T1.10)' end,
        case when ranked.makes_controversial_weapons = 1 then 'controversial weapons (T1.14)' end,
        case when ranked.governance_risk in ('high', 'severe') then 'a high governance risk' end
    ), '') as norm_breaches
from {{ ref('int_investees_ranked') }} as ranked

inner join governed on ranked.profile_key = governed.profile_key
inner join settings on governed.policy_id = settings.policy_id
left join exclusions on governed.policy_id = exclusions.policy_id and governed.profile_key = exclusions.profile_key
left join revenues on ranked.data_key = revenues.data_key and ranked.investee_key = revenues.investee_key
left join limits on governed.policy_id = limits.policy_id and governed.profile_key = limits.profile_key
