-- How much more of a fund could promote, or be sustainable, if what is unknown turned out well.

with lines as (
    select
        positions.portfolio_id, positions.as_of_date, positions.net_share,
        screened.label, screened.promotes_characteristics, screened.is_counted,
        case
            when screened.label is null
                then funds.investee_id is null and positions.investee_class not in ('cash', 'derivative')
            when screened.reason_code = 'low_esg_quartile'
                then screened.trend is null and screened.quartile <= policy.esg_improving_quartile
            else screened.reason_code in ('no_esg_score', 'no_peer_group')
        end as may_promote,
        screened.investee_class = 'company' and screened.failing_risks is null
        and not screened.has_failing_controversy and screened.limits_crossed is null as may_do_no_harm,
        screened.environmental_revenue_share is null and screened.social_revenue_share is null as lacks_themes,
        case
            when screened.label != 'none' or screened.is_wholly_environmental or screened.is_wholly_social then 1e0
            else least(screened.e + screened.s, 1)
        end as contributing_fraction,
        case when funds.unknowns is not null then funds.promoting_fraction end as unreported_fraction
    from {{ ref('int_positions') }} as positions
    {{ join_screening('positions', ref('int_securities_screened')) }}
    left join {{ ref('stg_firm__policies') }} as policy on screened.policy_id = policy.policy_id
    left join {{ ref('int_funds_screened') }} as funds on positions.profile_key = funds.profile_key
    where
        positions.basis = 'snapshot'
        and positions.portfolio_id in (
            select names.portfolio_id from {{ ref('int_names_read') }} as names
            union all
            select commitments.portfolio_id from {{ ref('stg_firm__commitments') }} as commitments
        )
),

doubts as (
    select
        *,
        case
            when label is null then case when may_promote then 1e0 else coalesce(unreported_fraction, 0) end
            when not (may_do_no_harm and (promotes_characteristics or may_promote)) then 0e0
            when label = 'none' and lacks_themes then 1e0
            when is_counted then 0e0
            else contributing_fraction
        end as may_be_sustainable_fraction
    from lines
)

select
    portfolio_id,
    as_of_date,
    round({{ exact_sum('case when may_promote then net_share else 0 end') }}, 12) as may_promote_share,
    round({{ exact_sum('net_share * may_be_sustainable_fraction') }}, 12) as may_be_sustainable_share
from doubts
group by portfolio_id, as_of_date
