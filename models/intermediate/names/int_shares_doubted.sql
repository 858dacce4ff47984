-- How much more of a fund could promote, or be sustainable, if what is unknown turned out well.

with lines as (
    select
        positions.portfolio_id, positions.as_of_date, positions.net_share,
        coalesce(
            screened.may_promote,
            funds.investee_id is null and positions.investee_class not in ('cash', 'derivative')
        ) as may_promote,
        screened.may_be_sustainable_fraction as screened_fraction,
        case when funds.unknowns is not null then funds.promoting_fraction end as unreported_fraction
    from {{ ref('int_positions') }} as positions
    {{ join_screening('positions', ref('int_securities_screened')) }}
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
        coalesce(screened_fraction, case when may_promote then 1e0 end, unreported_fraction, 0)
            as may_be_sustainable_fraction
    from lines
)

select
    portfolio_id,
    as_of_date,
    round({{ exact_sum('case when may_promote then net_share else 0 end') }}, 12) as may_promote_share,
    round({{ exact_sum('net_share * may_be_sustainable_fraction') }}, 12) as may_be_sustainable_share
from doubts
group by portfolio_id, as_of_date
