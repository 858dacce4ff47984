{{ config(materialized='view') }}

-- The part of each line that falls in each box of the asset allocation, under each policy that judges it. A held fund's
-- reported shares pass every step but the last, since its report does not tell where the rest was lost.

with turnover as (
    select * from {{ ref('int_investees_aligned') }}
    where kpi = 'turnover' and graph != 'without_sovereigns'
),

joined as (
    select
        positions.*, judged.policy_id, screened.reason_code, screened.is_covered, screened.lacks_data,
        screened.is_counted, funds.promoting_fraction as reported_fraction,
        -- What promotes, and might be sustainable if anything told whether it contributes.
        case
            when screened.promotes_characteristics then coalesce(screened.may_be_sustainable_fraction, 0)
            when funds.unknowns is not null then funds.promoting_fraction
            else 0e0
        end as untested_fraction,
        coalesce(screened.promoting_fraction, funds.promoting_fraction, 0) as promotes_fraction,
        coalesce(screened.reason, funds.reason) as reason,
        screened.label is not null as is_screened,
        funds.profile_key is not null as is_reported,
        coalesce(screened.environmental_fraction, funds.environmental_fraction, 0) as environmental_fraction,
        coalesce(screened.social_fraction, funds.social_fraction, 0) as social_fraction,
        coalesce(funds.unsplit_fraction, 0) as unsplit_fraction,
        positions.owned_fraction
        * coalesce(positions.stated_fraction, funds.aligned_fraction, turnover.aligned_fraction, 0) as aligned_fraction
    from {{ ref('int_positions') }} as positions
    inner join {{ ref('int_snapshots_judged') }} as judged on positions.snapshot_key = judged.snapshot_key
    left join {{ ref('int_securities_screened') }} as screened
        on
            positions.profile_key = screened.profile_key and positions.label = screened.label
            and judged.policy_id = screened.policy_id
    left join {{ ref('int_funds_screened') }} as funds on positions.profile_key = funds.profile_key
    left join turnover on positions.profile_key = turnover.profile_key
)

select
    *,
    -- Of the environmental part, as much is Taxonomy-aligned as the turnover allows.
    least(environmental_fraction, aligned_fraction) as taxonomy_aligned_fraction,
    case when is_screened or is_reported then 1 else 0 end as assessed_fraction,
    case when reason_code = 'public_debt' then 0e0 else promotes_fraction end as promoting_company_fraction,
    case when is_counted or is_reported then promotes_fraction else 0e0 end as no_harm_fraction,
    case when is_covered or is_reported then 1 else 0 end as coverage_fraction,
    case when is_reported then 1 else 0 end as fund_reported_fraction,
    case when investee_class = 'cash' then 1 else 0 end as cash_fraction,
    case when investee_class = 'derivative' then 1 else 0 end as derivative_fraction,
    case when not lacks_data then 1 - promotes_fraction else 0 end as failing_fraction,
    case
        when lacks_data then 1
        when not (is_screened or is_reported) and investee_class not in ('cash', 'derivative') then 1
        else 0
    end as no_data_fraction,
    coalesce(1 - reported_fraction, 0) as held_funds_other_fraction
from joined
