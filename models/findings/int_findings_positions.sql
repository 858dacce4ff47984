-- What is doubtful about a net position or its investee's data.

with netted as (
    select * from {{ ref('int_positions_netted') }}
    where basis != 'allocation'
),

doubts as (
    select netted.snapshot_key, netted.investee_key, netted.net_value_eur, doubts.check_name, doubts.message
    from netted
    inner join {{ ref('int_findings_investees') }} as doubts on netted.profile_key = doubts.profile_key
    union all
    select
        netted.snapshot_key, netted.investee_key, netted.net_value_eur, 'ownership_above_100',
        ' is held for more than its whole value of EUR ' || {{ decimal_text('investees.base_eur') }}
        || ', so it counts as uncovered. Check the units of both.'
    from netted
    inner join {{ ref('int_investees_enriched') }} as investees on netted.profile_key = investees.profile_key
    where netted.is_overowned
    union all
    select
        netted.snapshot_key, netted.investee_key, netted.net_value_eur, 'fund_overowned',
        ' is held for more than its NAV of EUR ' || {{ decimal_text('funds.fund_nav_eur') }}
        || '. Check the currency and unit of both.'
    from netted
    inner join {{ ref('int_investees_enriched') }} as funds on netted.profile_key = funds.profile_key
    where netted.investee_class = 'fund' and {{ exceeds('netted.net_value_eur', 'funds.fund_nav_eur') }}
    union all
    select
        snapshot_key, investee_key, net_value_eur, 'repricing_jump',
        ' has a price for the statement that does not fit its quantity, or lacks an exchange rate. '
        || 'It is repriced if that changes it up to eightfold, and otherwise keeps its value. '
        || 'Check for a split or a price in percent.'
    from netted
    where has_doubtful_price
),

findings as (
    select
        doubts.check_name, snapshots.portfolio_id, snapshots.as_of_date, names.investee_id,
        case when not snapshots.is_notional then doubts.net_value_eur end as value_eur,
        names.investee_id || doubts.message as message
    from doubts
    inner join {{ ref('int_investees_named') }} as names on doubts.investee_key = names.investee_key
    inner join {{ ref('int_snapshots') }} as snapshots on doubts.snapshot_key = snapshots.snapshot_key
    -- The statement values the same position again; one finding is enough.
    qualify
        row_number() over (
            partition by doubts.check_name, snapshots.portfolio_id, snapshots.as_of_date, names.investee_id
            order by snapshots.basis != 'snapshot', doubts.message, doubts.net_value_eur
        ) = 1
)

select {{ finding(
    'check_name', "'warning'", 'message', portfolio_id='portfolio_id', as_of_date='as_of_date', subject='investee_id',
    value_eur='value_eur'
) }}
from findings
