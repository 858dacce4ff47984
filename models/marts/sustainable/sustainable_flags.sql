{{ config(materialized='view') }}

{% set security = '(partition by portfolio_id, as_of_date, security_id)' %}

-- Only these need the window below, which would make a query for one investee read every position.
with ambiguous as (
    select security_id from {{ ref('int_securities_resolved') }}
    group by security_id
    having count(distinct {{ key_of('asset_class', 'investee_id', 'investee_class', 'bond_label') }}) > 1
),

{% for name, join in [('plain', 'anti'), ('described', 'semi')] %}
    {{ name }} as (
        select
            positions.portfolio_id, positions.as_of_date, positions.security_id,
            min(positions.name) as name,
            positions.asset_class, positions.investee_id, positions.investee_class, positions.bond_label,
            positions.profile_key, positions.label,
            {{ exact_sum('positions.real_net_eur') }} as net_value_eur,
            {{ exact_sum('positions.net_share') }} as described_share
        from {{ ref('int_positions') }} as positions
        {{ join }} join ambiguous on positions.security_id = ambiguous.security_id
        where positions.basis = 'snapshot'
        group by
            positions.portfolio_id, positions.as_of_date, positions.security_id, positions.asset_class,
            positions.investee_id, positions.investee_class, positions.bond_label, positions.profile_key,
            positions.label
    ),
{% endfor %}

-- Where files describe one security differently, the description with the most value stands for it.
securities as (
    select
        portfolio_id, as_of_date, security_id, name, asset_class, investee_id, investee_class, bond_label,
        profile_key, label,
        {{ exact_sum('net_value_eur', over=security) }} as net_value_eur,
        {{ exact_sum('described_share', over=security) }} as net_share
    from described
    qualify
        row_number() over (
            partition by portfolio_id, as_of_date, security_id
            order by described_share desc nulls last, investee_id, asset_class, bond_label nulls last
        ) = 1
    union all
    select * from plain
)

select
    securities.portfolio_id, securities.as_of_date, securities.security_id, securities.name, securities.asset_class,
    securities.investee_id, securities.investee_class, securities.bond_label, securities.net_value_eur,
    securities.net_share,
    coalesce(screened.promotes_characteristics, funds.promoting_fraction > 0, false) as promotes_characteristics,
    coalesce(screened.environmental_fraction, funds.environmental_fraction, 0) as environmental_fraction,
    coalesce(screened.social_fraction, funds.social_fraction, 0) as social_fraction,
    coalesce(screened.reason, funds.reason, 'Not assessed: ' || case securities.investee_class
        when 'cash' then 'cash has no investee.'
        when 'derivative' then 'derivatives carry no impact.'
        when 'fund' then 'the holdings of this fund or note are not loaded, and it reported no shares.'
        when 'real_estate' then 'nothing says whether the building is Taxonomy-aligned.'
        else 'it is a security of neither a company nor a sovereign.'
    end) as reason,
    screened.exclusions,
    screened.peer_group,
    screened.risk_score,
    screened.quartile,
    screened.is_vendor_quartile,
    screened.trend,
    screened.passes_quartile_test,
    screened.has_high_esg_risk,
    screened.does_no_harm,
    screened.governance_risk,
    screened.business_ethics_risk,
    screened.human_capital_risk,
    screened.health_safety_risk,
    screened.failing_risks,
    screened.has_known_risk,
    screened.controversy_level,
    screened.controversy_outlook,
    screened.has_failing_controversy,
    screened.limits_crossed,
    coalesce(screened.unknowns, funds.unknowns) as unknowns,
    screened.environmental_revenue_share,
    screened.social_revenue_share,
    screened.has_sbti_1_5_target,
    screened.is_access_to_medicine_leader,
    screened.is_wholly_environmental,
    screened.is_wholly_social,
    case when funds.investee_id is null then coalesce(screened.reason_code, 'not_assessed') else 'fund_report' end
        as reason_code,
    coalesce(screened.promoting_fraction, funds.promoting_fraction, 0) as promoting_fraction,
    coalesce(funds.unsplit_fraction, 0) as unsplit_fraction,
    coalesce(policies.policy_id, 'ENTITY') as policy_id,
    funds.aligned_fraction as reported_aligned_fraction
from securities
{{ join_screening('securities', ref('int_securities_screened')) }}
left join {{ ref('int_funds_screened') }} as funds on securities.profile_key = funds.profile_key
