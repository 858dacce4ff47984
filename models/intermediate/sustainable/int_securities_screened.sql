{{ config(materialized='view') }}

-- The three steps, for a security of each investee with each label and with none.

with labels as (
    {% for label in ['none', 'green', 'social', 'sustainability'] %}
        select '{{ label }}' as label
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

tested as (
    select
        investees.*,
        labels.label,
        settings.sustainability_bond_environmental_share as split,
        investees.exclusions is null and coalesce(
            investees.building_fraction > 0,
            labels.label != 'none' or (investees.passes_quartile_test and not investees.has_high_esg_risk)
        ) as promotes_characteristics,
        case
            when investees.building_fraction > 0 then true
            when investees.investee_class = 'company'
                then
                    investees.has_known_risk and investees.failing_risks is null
                    and not investees.has_failing_controversy and investees.limits_crossed is null
        end as does_no_harm,
        coalesce(investees.environmental_revenue_share, 0) as e,
        coalesce(investees.social_revenue_share, 0) as s,
        coalesce(
            investees.environmental_revenue_share > 0
            and (
                investees.environmental_revenue_share >= settings.environmental_revenue_threshold
                or investees.has_sbti_1_5_target
            ),
            false
        ) as is_wholly_environmental,
        coalesce(
            investees.social_revenue_share > 0
            and (
                investees.social_revenue_share >= settings.social_revenue_threshold
                or investees.is_access_to_medicine_leader
            ),
            false
        ) as is_wholly_social,
        investees.environmental_revenue_share >= settings.environmental_revenue_threshold as has_environmental_revenue,
        investees.social_revenue_share >= settings.social_revenue_threshold as has_social_revenue
    from {{ ref('int_investees_screened') }} as investees
    cross join labels
    inner join {{ ref('stg_firm__policies') }} as settings on investees.policy_id = settings.policy_id
),

counted as (
    select
        *,
        promotes_characteristics and coalesce(does_no_harm, false) as is_counted,
        case
            when exclusions is not null then 'excluded'
            when building_fraction > 0 then 'aligned_building'
            when building_fraction = 0 then 'unaligned_building'
            when not promotes_characteristics and has_high_esg_risk then 'high_esg_risk'
            when not promotes_characteristics and risk_score is null and quartile is null then 'no_esg_score'
            when not promotes_characteristics and quartile is null then 'no_peer_group'
            when not promotes_characteristics then 'low_esg_quartile'
            when investee_class = 'sovereign' then 'public_debt'
            when failing_risks is not null then 'failing_risk'
            when has_failing_controversy then 'controversy'
            when limits_crossed is not null then 'pai_limit'
            when not has_known_risk then 'governance_unknown'
            when label != 'none' then 'labelled_bond'
            when is_wholly_environmental or is_wholly_social then 'sustainable_in_full'
            when e + s > 0 then 'sustainable_in_part'
            else 'no_sustainable_revenue'
        end as reason_code
    from tested
)

select
    *,
    quartile is not null or label != 'none' or building_fraction is not null as is_covered,
    reason_code in ('no_esg_score', 'no_peer_group') as lacks_data,
    -- A labelled bond needs no ESG standing.
    nullif(concat_ws(
        ', ', exclusion_unknowns, case when label = 'none' then standing_unknowns end, risk_unknowns,
        controversy_unknowns, limits_unknown
    ), '') as unknowns,
    case when promotes_characteristics then coalesce(building_fraction, 1e0) else 0e0 end as promoting_fraction,
    case
        when reason_code = 'aligned_building' then building_fraction
        when not is_counted or label = 'social' then 0e0
        when label = 'green' then 1e0
        when label = 'sustainability' then split
        when (is_wholly_environmental and is_wholly_social) then e / (e + s)
        when is_wholly_environmental then 1e0
        when is_wholly_social then 0e0
        -- Thresholds above one half could let the two shares exceed the whole.
        else e / greatest(e + s, 1)
    end as environmental_fraction,
    case
        when not is_counted or label = 'green' or reason_code = 'aligned_building' then 0e0
        when label = 'social' then 1e0
        when label = 'sustainability' then 1 - split
        when (is_wholly_environmental and is_wholly_social) then s / (e + s)
        when is_wholly_social then 1e0
        when is_wholly_environmental then 0e0
        else s / greatest(e + s, 1)
    end as social_fraction,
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
        when 'public_debt' then 'Promotes, but public debt is never a sustainable investment.'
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
from counted
