{{ config(materialized='ephemeral') }}

-- What is doubtful about the data of an investee that is held. Each message follows the investee's id.

with investees as (
    select * from {{ ref('int_investees_enriched') }}
    where is_held
),

unconverted as (
    select
        data_key, investee_key, lacks_rate,
        {{ listed('currency') }} as currencies,
        {{ listed('field') }} as fields
    from {{ ref('int_values_chosen') }}
    where lacks_rate or has_thin_rate
    group by data_key, investee_key, lacks_rate
),

absurd as (
    select data_key, investee_key, doubt, {{ listed("replace(field, 'best_', '')") }} as fields
    from {{ ref('int_values_doubted') }}
    group by data_key, investee_key, doubt
),

fund_classes as (
    select profile_key, investee_class, max(class_share) as class_share, bool_or(is_class_share_stated) as is_stated
    from {{ ref('int_fund_inputs') }}
    group by profile_key, investee_class
),

funds as (
    select
        profile_key,
        {{ exact_sum('class_share') }} as known_share,
        bool_and(is_stated or investee_class = 'real_estate') as is_mix_stated
    from fund_classes
    group by profile_key
),

uncovered_figures as (
    select distinct profile_key from {{ ref('int_funds_figured') }}
    where figure is not null and coverage_share is null and metric_id not like 'T1.16%'
)

select
    investees.profile_key,
    case when unconverted.lacks_rate then 'data_exchange_rate_missing' else 'mean_rate_thin' end as check_name,
    ' has amounts in ' || unconverted.currencies || ' (' || unconverted.fields || ') that ' || case
        when unconverted.lacks_rate then 'count as unknown, for lack of a rate on this date or in their year.'
        else 'convert at the mean of rates from only a small part of their year.'
    end || ' Load the rates.' as message
from unconverted
inner join investees on unconverted.data_key = investees.data_key and unconverted.investee_key = investees.investee_key
union all
select
    investees.profile_key, 'data_exchange_rate_missing',
    ' has amounts in USD (gdp_ppp_usd) that count as unknown, for lack of a rate on this date. Load the rates.'
from investees
anti join {{ ref('int_rates_dated') }} as usd on investees.data_date = usd.day and usd.currency = 'USD'
semi join {{ ref('int_snapshots') }} as snapshots
    on investees.data_key = snapshots.data_key and snapshots.basis = 'snapshot'
where investees.investee_class = 'sovereign' and investees.gdp_ppp_usd > 0
union all
select
    investees.profile_key, 'value_implausible',
    ' has ' || absurd.doubt || ', so this counts as unknown: ' || absurd.fields || '. Check the units.'
from absurd
inner join investees on absurd.data_key = investees.data_key and absurd.investee_key = investees.investee_key
union all
select
    profile_key, 'value_implausible',
    ' has an impossible ratio of ' || {{ number_text('datum') }} || ' from ' || replace(input_fields, 'best_', '')
    || ', which counts as unknown. Check the units.'
from {{ ref('int_metric_inputs') }}
where is_out_of_range
union all
select
    funds.profile_key, 'value_implausible',
    ' flags more of its investments than it covers in ' || {{ listed('funds.metric_id') }}
    || '. A share is taken to be of the whole fund: check that it is not of the covered part.'
from {{ ref('int_funds_figured') }} as funds
semi join {{ ref('pai_metrics') }} as metrics on funds.metric_id = metrics.metric_id and metrics.kind = 'share'
where funds.coverage_share > 0 and funds.figure > funds.coverage_share + 0.01
group by funds.profile_key
union all
select profile_key, 'co2_only', ' has only CO2 emissions, not all gases. Load the all-gas EDGAR workbook.'
from investees
where investee_class = 'sovereign' and is_co2_only
union all
select
    profile_key, 'fund_coverage_missing',
    ' has fund-level figures without a coverage, which are not used. Give fund_coverage.'
from uncovered_figures
union all
select
    profile_key, 'fund_shares_conflict',
    ' reports ' || contradiction || '. Its sustainable share counts, and the others are fitted to it. Check them.'
from {{ ref('int_funds_screened') }}
where contradiction is not null
union all
select
    investees.profile_key, 'fund_opaque',
    case
        when funds.known_share > 0
            then
                ' has no holdings, and its figures tell what only ' || {{ percent_text('funds.known_share') }}
                || ' of it is invested in. The rest is left out. Load its holdings, its EET or its asset mix.'
        else
            ' has neither holdings nor usable fund-level figures, so its impacts are left out. '
            || 'Load its holdings or its EET.'
    end
from investees
left join funds on investees.profile_key = funds.profile_key
where
    investees.investee_class = 'fund' and coalesce(funds.known_share < 0.5 and not funds.is_mix_stated, true)
    and investees.profile_key not in (select uncovered_figures.profile_key from uncovered_figures)
