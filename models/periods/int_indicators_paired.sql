{{ config(materialized='ephemeral') }}

-- The indicators and adverse impacts that each fund has chosen, with its benchmark's. Adverse impacts are those of
-- the statement's basis. The shares are those of the allocation, and the benchmark's are under the fund's policy.

{% set is_share = 'wanted.metric_id in ' ~ text_list(indicator_shares()) %}

with dates as (
    select * from {{ ref('int_periods_dated') }}
    where as_of_date is not null and sfdr_article in (8, 9)
),

lists as (
    select distinct dates.portfolio_id, given.setting, lower(given.value) as items, given.portfolio_id as owner_id
    from dates
    inner join {{ ref('stg_firm__setting_values') }} as given on given.portfolio_id in (dates.portfolio_id, 'ENTITY')
    where given.setting in ('sustainability_indicators', 'considered_pais')
),

in_force as (
    select * from lists
    qualify row_number() over (partition by portfolio_id, setting order by owner_id = 'ENTITY') = 1
),

choices as (
    select metric_id, indicator_id, sort_order, is_selected, is_in_annex, kind from {{ ref('metrics') }}
    {% for share in indicator_shares() %}
        union all
        select '{{ share }}', '{{ share }}', {{ -loop.revindex }}, false, false, 'share'
    {% endfor %}
),

chosen as (
    select
        in_force.portfolio_id, choices.metric_id, choices.sort_order, choices.kind,
        bool_or(in_force.setting = 'sustainability_indicators') as is_indicator,
        bool_or(in_force.setting = 'considered_pais') as is_pai
    from in_force
    inner join choices
        on
            {{ place_in('lower(choices.metric_id)', 'in_force.items') }} > 0
            or (choices.is_in_annex and {{ place_in('lower(choices.indicator_id)', 'in_force.items') }} > 0)
            or (choices.is_selected and {{ place_in("'statement'", 'in_force.items') }} > 0)
    group by in_force.portfolio_id, choices.metric_id, choices.sort_order, choices.kind
),

wanted as (
    select *, 'indicators' as section from chosen
    union all
    select distinct portfolio_id, 'T1.4', 0, 'share', false, false, 'fossil_fuels' from dates
),

figures as (
    select
        snapshot_key, cast(null as string) as policy_id, metric_id, unit, value, eligible_share, coverage_share,
        peer_estimate_share, unknown_sector_share
    from {{ ref('int_pai_figured') }}
    where is_chosen_method
    {% for share in indicator_shares() %}
        union all
        select
            snapshot_key, policy_id, '{{ share }}', 'share',
            case
                when is_untested and '{{ share }}' != 'promotes_share' then null
                when coverage_share > 0 or cash_share + derivative_share > 1 - 1e-9 then {{ share }}
            end,
            round(1 - cash_share - derivative_share, 12), coverage_share, null, null
        from {{ ref('int_sustainable_summed') }}
    {% endfor %}
),

asked as (
    select
        dates.portfolio_id, dates.year, dates.as_of_date, dates.policy_id, wanted.section, wanted.metric_id,
        wanted.sort_order, wanted.kind, wanted.is_indicator, wanted.is_pai,
        case when {{ is_share }} then dates.judged_key else dates.impact_key end as own_key,
        case when {{ is_share }} then dates.benchmark_judged_key else dates.benchmark_impact_key end as other_key
    from dates
    inner join wanted on dates.portfolio_id = wanted.portfolio_id
    where dates.is_used or not {{ is_share }}
),

paired as (
    select
        asked.*, own.unit, own.value, own.eligible_share, own.coverage_share, own.peer_estimate_share,
        own.unknown_sector_share,
        -- A total depends on the portfolio's size, which a benchmark does not have.
        case when asked.kind != 'owned_total' then other.value end as other_value,
        other.eligible_share as other_eligible_share,
        other.coverage_share as other_coverage_share,
        other.unknown_sector_share as other_unknown_sector_share
    from asked
    inner join figures as own
        on
            asked.own_key = own.snapshot_key and asked.metric_id = own.metric_id
            and asked.policy_id = coalesce(own.policy_id, asked.policy_id)
    left join figures as other
        on
            asked.other_key = other.snapshot_key and asked.metric_id = other.metric_id
            and asked.policy_id = coalesce(other.policy_id, asked.policy_id)
)

{% set in_year = 'over (partition by portfolio_id, year, section, metric_id)' %}
{% set has_benchmark = 'count(other_coverage_share) ' ~ in_year ~ ' = count(*) ' ~ in_year %}

-- A benchmark is compared only if it is there at all of the fund's dates.
select
    portfolio_id, year, as_of_date, section, metric_id as item, sort_order, is_indicator, is_pai, unit, coverage_share,
    peer_estimate_share,
    case when not {{ may_be_eligible('', in_year) }} then eligible_share end as eligible_share,
    case when {{ has_yearly_figure('', in_year) }} then value end as value,
    case when {{ has_benchmark }} and {{ has_yearly_figure('other_', in_year) }} then other_value end
        as benchmark_value,
    case when {{ has_benchmark }} then other_coverage_share end as benchmark_coverage_share
from paired
