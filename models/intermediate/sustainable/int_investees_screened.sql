-- The outcome of every test of the default procedure that concerns the investee rather than the security.

{% set risks = ['governance_risk', 'business_ethics_risk', 'human_capital_risk', 'health_safety_risk'] %}
{% set levels = "'negligible,low,medium,high,severe'" %}

with settings as (
    select *, {{ place_in('failing_risk_level', levels) }} as failing_level
    from {{ ref('stg_firm__policies') }}
),

governed as (
    select * from {{ ref('int_investees_governed') }}
    where policy_id = thresholds_id and label = 'none'
),

excluding as (
    select distinct settings.policy_id, settings.failing_level, words.field, fields.subject
    from settings
    inner join {{ exclusion_words() }} as words on {{ place_in('words.word', 'lower(settings.step_1_exclusions)') }} > 0
    left join {{ ref('fields') }} as fields on words.field = fields.field
),

chosen as (
    select * from {{ ref('int_values_chosen') }}
    where
        (number_value is not null or text_value is not null)
        and field in (
            select excluding.field from excluding
            union all
            select themes.field from {{ ref('stg_firm__revenue_themes') }} as themes
        )
),

exclusions as (
    select
        nullif({{ listed('case when chosen.field is not null then excluding.field end') }}, '') as exclusions,
        {% for subject in ['company', 'country'] %}
            nullif({{ listed(
                "case when chosen.field is null and excluding.subject = '" ~ subject ~ "' then excluding.field end"
            ) }}, '') as {{ subject }}_unknowns,
        {% endfor %}
        governed.policy_id,
        governed.profile_key
    from governed
    inner join excluding on governed.policy_id = excluding.policy_id
    left join chosen
        on
            governed.data_key = chosen.data_key and governed.investee_key = chosen.investee_key
            and excluding.field = chosen.field
    where
        chosen.field is null or chosen.number_value = 1
        or {{ place_in('chosen.text_value', levels) }} >= excluding.failing_level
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
),

-- Alignment with the Taxonomy has its own tests of harm and safeguards, so a building needs no other.
buildings as (
    select * from {{ ref('int_investees_aligned') }}
    where investee_class = 'real_estate' and kpi = 'turnover' and aligned_fraction is not null
)

select
    governed.policy_id, governed.profile_key,
    coalesce(ranked.data_date, buildings.as_of_date) as as_of_date,
    coalesce(ranked.investee_id, buildings.investee_id) as investee_id,
    coalesce(ranked.investee_class, buildings.investee_class) as investee_class,
    buildings.aligned_fraction as building_fraction,
    ranked.peer_group, ranked.risk_score, ranked.quartile,
    ranked.vendor_quartile is not null as is_vendor_quartile,
    case when ranked.vendor_quartile is null and ranked.quartile is not null then ranked.peer_count end as peer_count,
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
    -- What each test lacks.
    case ranked.is_company when true then exclusions.company_unknowns when false then exclusions.country_unknowns end
        as exclusion_unknowns,
    nullif(concat_ws(
        ', ',
        case when ranked.is_company and ranked.risk_score is null then 'esg_risk_score' end,
        case
            when ranked.profile_key is null then null
            when ranked.quartile is null and ranked.is_company then 'esg_quartile'
            when ranked.quartile is null then 'country_quartile'
            when ranked.trend is not null or ranked.quartile <= settings.esg_best_quartile then null
            when ranked.quartile > settings.esg_improving_quartile then null
            when ranked.is_company then 'esg_trend'
            else 'country_outlook'
        end
    ), '') as standing_unknowns,
    case when ranked.is_company then nullif(concat_ws(
        ', ',
        {% for field in risks %}
            case when ranked.{{ field }} is null then '{{ field }}' end{{ ',' if not loop.last }}
        {% endfor %}
    ), '') end as risk_unknowns,
    case
        when ranked.is_company is not true then null
        when ranked.controversy_level is null then 'controversy_level'
        when
            ranked.controversy_level >= settings.failing_controversy_level_if_negative
            and ranked.controversy_outlook is null then 'controversy_outlook'
    end as controversy_unknowns,
    limits.limits_unknown,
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
from governed
inner join settings on governed.policy_id = settings.policy_id
left join {{ ref('int_investees_ranked') }} as ranked on governed.profile_key = ranked.profile_key
left join buildings on governed.profile_key = buildings.profile_key
left join exclusions on governed.policy_id = exclusions.policy_id and governed.profile_key = exclusions.profile_key
left join revenues on ranked.data_key = revenues.data_key and ranked.investee_key = revenues.investee_key
left join limits on governed.policy_id = limits.policy_id and governed.profile_key = limits.profile_key
where ranked.profile_key is not null or buildings.profile_key is not null
