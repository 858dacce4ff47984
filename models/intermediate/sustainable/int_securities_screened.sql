{{ config(materialized='view') }}

-- The three steps of Article 2(17) for each security. Where a test has rules they decide it, and what the default
-- procedure found for that test is null.

{% set replaced_by = {
    'passes_promotes': ['passes_quartile_test', 'has_high_esg_risk', 'exclusion_unknowns', 'standing_unknowns'],
    'passes_good_governance': ['failing_risks', 'has_known_risk', 'risk_unknowns'],
    'passes_no_harm': ['has_failing_controversy', 'controversy_unknowns'],
} %}

with joined as (
    select
        {% for test, columns in replaced_by.items() %}
            {% for column in columns %}
                case when ruled.{{ test }} is null then investees.{{ column }} end as {{ column }},
            {% endfor %}
        {% endfor %}
        case when ruled.passes_promotes is null then investees.exclusions else ruled.exclusions end as exclusions,
        case when ruled.passes_promotes is null or ruled.reads_quartile then investees.peer_count end as peer_count,
        governed.policy_id, governed.profile_key, governed.label, investees.as_of_date, investees.investee_id,
        investees.investee_class, investees.building_fraction, investees.peer_group, investees.risk_score,
        investees.quartile, investees.is_vendor_quartile, investees.trend, investees.governance_risk,
        investees.business_ethics_risk, investees.human_capital_risk, investees.health_safety_risk,
        investees.controversy_level, investees.controversy_outlook, investees.limits_crossed, investees.limits_unknown,
        investees.environmental_revenue_share, investees.social_revenue_share, investees.has_sbti_1_5_target,
        investees.is_access_to_medicine_leader, investees.norm_breaches, ruled.passes_promotes, ruled.failed_promotes,
        ruled.passes_good_governance, ruled.failed_good_governance, ruled.passes_no_harm, ruled.failed_no_harm,
        ruled.environmental, ruled.social, ruled.most_environmental, ruled.most_social, ruled.rule_unknowns,
        settings.sustainability_bond_environmental_share as split,
        coalesce(investees.environmental_revenue_share, 0) as e,
        coalesce(investees.social_revenue_share, 0) as s,
        investees.environmental_revenue_share >= settings.environmental_revenue_threshold as has_environmental_revenue,
        investees.social_revenue_share >= settings.social_revenue_threshold as has_social_revenue,
        investees.trend is null and investees.quartile <= settings.esg_improving_quartile as may_be_improving,
        coalesce(ruled.environmental, ruled.social) is not null as has_contribution_rules
    from {{ ref('int_investees_governed') }} as governed
    inner join {{ ref('int_investees_screened') }} as investees
        on governed.thresholds_id = investees.policy_id and governed.profile_key = investees.profile_key
    inner join {{ ref('stg_firm__policies') }} as settings on governed.policy_id = settings.policy_id
    left join {{ ref('int_securities_ruled') }} as ruled
        on
            governed.policy_id = ruled.policy_id and governed.profile_key = ruled.profile_key
            and governed.label = ruled.label
),

tested as (
    select
        *,
        -- Article 8 asks for good governance too, which the default procedure leaves to its second step.
        coalesce(passes_good_governance, true) and exclusions is null and coalesce(
            passes_promotes, building_fraction > 0, label != 'none' or (passes_quartile_test and not has_high_esg_risk)
        ) as promotes_characteristics,
        case
            when building_fraction > 0 then true
            when investee_class = 'company' or has_contribution_rules
                then
                    coalesce(passes_good_governance, has_known_risk or investee_class = 'sovereign')
                    and failing_risks is null and coalesce(passes_no_harm, not has_failing_controversy)
                    and limits_crossed is null
        end as does_no_harm,
        environmental is null and e > 0 and coalesce(has_environmental_revenue or has_sbti_1_5_target, false)
            as is_wholly_environmental,
        social is null and s > 0 and coalesce(has_social_revenue or is_access_to_medicine_leader, false)
            as is_wholly_social
    from joined
),

contributed as (
    select
        *,
        promotes_characteristics and coalesce(does_no_harm, false) as is_counted,
        coalesce(environmental, building_fraction, case
            when investee_class = 'sovereign' or label = 'social' then 0e0
            when label = 'green' then 1e0
            when label = 'sustainability' then split
            when is_wholly_environmental and is_wholly_social then e / (e + s)
            when is_wholly_environmental then 1e0
            when is_wholly_social then 0e0
            else e
        end) as environmental_part,
        coalesce(social, case
            when investee_class != 'company' or label = 'green' then 0e0
            when label = 'social' then 1e0
            when label = 'sustainability' then 1 - split
            when is_wholly_environmental and is_wholly_social then s / (e + s)
            when is_wholly_social then 1e0
            when is_wholly_environmental then 0e0
            else s
        end) as social_part,
        case
            when
                investee_class = 'company' and label = 'none'
                and coalesce(environmental_revenue_share, social_revenue_share) is null then 1e0
        end as unknown_part
    from tested
),

split as (
    select
        *,
        case when promotes_characteristics then coalesce(building_fraction, 1e0) else 0e0 end as promoting_fraction,
        -- Together above the whole, the two are scaled to it.
        {% for part in ['environmental', 'social'] %}
            case when is_counted then {{ part }}_part / greatest(environmental_part + social_part, 1) else 0e0 end
                as {{ part }}_fraction,
        {% endfor %}
        case
            when coalesce(failed_promotes, failed_good_governance) is not null then 'rule_not_met'
            when exclusions is not null then 'excluded'
            when building_fraction > 0 then 'aligned_building'
            when building_fraction = 0 then 'unaligned_building'
            when label = 'none' and has_high_esg_risk then 'high_esg_risk'
            when label = 'none' and not passes_quartile_test
                then case
                    when quartile is not null then 'low_esg_quartile'
                    when risk_score is null then 'no_esg_score'
                    else 'no_peer_group'
                end
            when not promotes_characteristics then 'rule_lacks_data'
            when does_no_harm is null then 'public_debt'
            when failing_risks is not null then 'failing_risk'
            when has_failing_controversy then 'controversy'
            when failed_no_harm is not null then 'harm_rule'
            when limits_crossed is not null then 'pai_limit'
            when not has_known_risk and investee_class = 'company' then 'governance_unknown'
            when not does_no_harm then 'harm_unknown'
            when has_contribution_rules and environmental_part + social_part > 0 then 'sustainable_by_rule'
            when has_contribution_rules then 'no_contribution'
            when label != 'none' then 'labelled_bond'
            when is_wholly_environmental or is_wholly_social then 'sustainable_in_full'
            when e + s > 0 then 'sustainable_in_part'
            else 'no_sustainable_revenue'
        end as reason_code
    from contributed
)

{% set lacks_data = "reason_code in ('no_esg_score', 'no_peer_group', 'rule_lacks_data')" %}
{% set may_promote = '(' ~ lacks_data ~ " or (reason_code = 'low_esg_quartile' and may_be_improving))" %}

select
    *,
    {{ lacks_data }} as lacks_data,
    case
        when passes_promotes is not null then reason_code != 'rule_lacks_data'
        else quartile is not null or label != 'none' or building_fraction is not null
    end as is_covered,
    -- A labelled bond needs no ESG standing.
    nullif(concat_ws(
        ', ', rule_unknowns, exclusion_unknowns, case when label = 'none' then standing_unknowns end, risk_unknowns,
        controversy_unknowns, limits_unknown
    ), '') as unknowns,
    -- What it could add if all that is unknown turned out well.
    {{ may_promote }} as may_promote,
    case
        when
            (promotes_characteristics or {{ may_promote }}) and does_no_harm is not null
            and coalesce(failing_risks, failed_no_harm, limits_crossed) is null and has_failing_controversy is not true
            then greatest(least(
                coalesce(most_environmental, unknown_part, environmental_part)
                + coalesce(most_social, unknown_part, social_part), 1
            ) - environmental_fraction - social_fraction, 0)
        else 0e0
    end as may_be_sustainable_fraction,
    case reason_code
        when 'excluded' then 'Does not promote: excluded for ' || exclusions || '.'
        when 'aligned_building'
            then 'Sustainable: ' || {{ percent_text('building_fraction') }} || ' of the building is Taxonomy-aligned.'
        when 'unaligned_building' then 'Does not promote: the building is not Taxonomy-aligned.'
        when 'high_esg_risk'
            then 'Does not promote: its ESG risk score of ' || {{ number_text('risk_score') }} || ' is too high.'
        when 'no_esg_score' then 'Does not promote: it has no ESG risk score or quartile.'
        when 'no_peer_group'
            then
                'Does not promote: it has no '
                || case when investee_class = 'company' then 'sector' else 'income group' end || ' to be ranked in.'
        when 'low_esg_quartile'
            then
                'Does not promote: it is in ESG quartile ' || cast(quartile as string)
                || coalesce(' of ' || peer_group, '') || ', and its trend is ' || coalesce(trend, 'unknown') || '.'
        when 'rule_not_met'
            then 'Does not promote: it fails the rule "' || coalesce(failed_promotes, failed_good_governance) || '".'
        when 'rule_lacks_data' then 'Does not promote, only for want of data: ' || rule_unknowns || '.'
        when 'harm_rule' then 'Promotes, but may do significant harm: it fails the rule "' || failed_no_harm || '".'
        when 'harm_unknown' then 'Promotes, but fails the test of harm only for want of data: ' || rule_unknowns || '.'
        when 'sustainable_by_rule'
            then
                'Sustainable under the policy: ' || {{ percent_text('environmental_fraction') }}
                || ' environmental and ' || {{ percent_text('social_fraction') }} || ' social.'
        when 'no_contribution' then 'Promotes and does no significant harm, but meets no rule of a contribution.'
        when 'public_debt' then 'Promotes, but under this policy public debt is never a sustainable investment.'
        when 'failing_risk' then 'Promotes, but may do significant harm: its ' || failing_risks || '.'
        when 'controversy'
            then
                'Promotes, but may do significant harm: it has a controversy of level '
                || {{ number_text('controversy_level') }}
                || coalesce(' with a ' || controversy_outlook || ' outlook', '') || '.'
        when 'pai_limit' then 'Promotes, but crosses a PAI limit: ' || limits_crossed || '.'
        when 'governance_unknown'
            then 'Promotes, but good governance cannot be shown: none of its four risk levels is known.'
        when 'labelled_bond' then 'Sustainable: a ' || label || ' bond.'
        when 'sustainable_in_full'
            then 'Sustainable in full: ' || concat_ws(
                ', and ',
                case
                    when is_wholly_environmental then
                        {{ percent_text('e') }} || ' of revenue is environmental'
                        || case when has_environmental_revenue then '' else ' with a validated SBTi 1.5°C target' end
                end,
                case
                    when is_wholly_social then
                        {{ percent_text('s') }} || ' of revenue is social'
                        || case when has_social_revenue then '' else ' at an access-to-medicine leader' end
                end
            ) || '.'
        when 'sustainable_in_part'
            then
                'Sustainable in part: ' || {{ percent_text('e') }} || ' of revenue is environmental and '
                || {{ percent_text('s') }} || ' is social.'
        else 'Promotes and does no significant harm, but has no known revenue from a sustainable theme.'
    end as reason
from split
