{{ config(materialized=by_date(), pre_hook="{{ delete_stale('as_of_date') }}") }}

-- What is doubtful about a net position or its investee's data.

with unconverted as (
    select data_key, investee_key, {{ listed('currency_without_rate') }} as currencies, {{ listed('field') }} as fields
    from {{ ref('int_values_chosen') }}
    where currency_without_rate is not null
    group by data_key, investee_key
),

funds as (
    select distinct subject_key from {{ ref('int_funds_figured') }}
    where figure is not null and coverage_share is null
),

doubts as (
    select
        netted.*,
        investees.evic_eur,
        unconverted.currencies,
        unconverted.fields,
        netted.investee_class = 'fund' and not investees.is_in_scope as is_opaque,
        netted.investee_class = 'sovereign' and investees.is_co2_only as is_co2_only,
        netted.investee_class = 'sovereign' and investees.gdp_ppp_usd > 0 and usd.day is null as lacks_usd_rate,
        funds.subject_key is not null as lacks_coverage
    from {{ ref('int_positions_netted') }} as netted
    inner join {{ ref('int_investees_profiled') }} as investees on netted.subject_key = investees.subject_key
    left join unconverted on netted.data_key = unconverted.data_key and netted.investee_key = unconverted.investee_key
    left join {{ ref('int_rates_dated') }} as usd on netted.as_of_date = usd.day and usd.currency = 'USD'
    left join funds on netted.subject_key = funds.subject_key
    where {{ is_stale('netted.as_of_date') }}
),

doubtful as (
    select doubts.*, names.investee_id, case when not snapshots.is_notional then doubts.net_value_eur end as real_eur
    from doubts
    inner join {{ ref('int_investees_named') }} as names on doubts.investee_key = names.investee_key
    inner join {{ ref('int_snapshots') }} as snapshots on doubts.snapshot_key = snapshots.snapshot_key
    where
        doubts.is_overowned or doubts.has_price_jump or doubts.is_opaque or doubts.is_co2_only or doubts.lacks_usd_rate
        or doubts.lacks_coverage or doubts.currencies is not null
),

findings as (
    select
        *, 'ownership_above_100' as check_name, 'warning' as severity,
        ' is held for more than its whole value of EUR ' || {{ decimal_text('evic_eur') }}
        || ', so it counts as uncovered. Check the units of both.' as message
    from doubtful
    where is_overowned
    union all
    select
        *, 'repricing_jump', 'warning',
        ' changes more than fourfold when repriced for the statement. Check for a share split or a price in percent.'
    from doubtful
    where has_price_jump
    union all
    select
        *, 'fund_opaque', 'warning',
        ' has neither holdings nor fund-level figures, so its impacts are left out. Load its holdings or its EET.'
    from doubtful
    where is_opaque
    union all
    select
        *, 'fund_coverage_missing', 'warning',
        ' has fund-level figures without a coverage, which are not used. Give fund_coverage.'
    from doubtful
    where lacks_coverage
    union all
    select *, 'co2_only', 'warning', ' has only CO2 emissions, not all gases. Load the all-gas EDGAR workbook.'
    from doubtful
    where is_co2_only
    union all
    select
        *, 'data_exchange_rate_missing', 'warning',
        ' has amounts in ' || coalesce(currencies, 'USD') || ' (' || coalesce(fields, 'gdp_ppp_usd')
        || ') that count as unknown, for lack of a rate on this date or in their year. Load the rates.'
    from doubtful
    where currencies is not null or lacks_usd_rate
)

select {{ finding(
    'check_name', 'severity', 'investee_id || message', portfolio_id='portfolio_id', as_of_date='as_of_date',
    subject='investee_id', value_eur='real_eur'
) }}
from findings
-- The statement values the same position again; one finding is enough.
qualify
    row_number() over (partition by check_name, portfolio_id, as_of_date, investee_id order by basis, investee_class)
    = 1
