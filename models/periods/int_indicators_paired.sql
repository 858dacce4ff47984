{{ config(materialized='ephemeral') }}

-- The indicators and adverse impacts that each fund has chosen, with its benchmark's. Read it through
-- periodic_quarters.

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

figures as (
    select portfolio_id, as_of_date, metric_id, unit, value, eligible_share, coverage_share, peer_estimate_share
    from {{ ref('int_pai_figured') }}
    where basis = 'snapshot' and is_chosen_method
    {% for share in indicator_shares() %}
        union all
        select
            portfolio_id, as_of_date, '{{ share }}', 'share',
            case when coverage_share > 0 or cash_share + derivative_share > 1 - 1e-9 then {{ share }} end,
            round(1 - cash_share - derivative_share, 12), coverage_share, null
        from {{ ref('sustainable_shares') }}
    {% endfor %}
),

paired as (
    select
        dates.year, chosen.sort_order, chosen.is_indicator, chosen.is_pai, own.*,
        -- A total depends on the portfolio's size, which a benchmark does not have.
        case when chosen.kind != 'owned_total' then other.value end as other_value,
        other.eligible_share as other_eligible_share,
        other.coverage_share as other_coverage_share
    from dates
    inner join chosen on dates.portfolio_id = chosen.portfolio_id
    inner join figures as own
        on
            dates.portfolio_id = own.portfolio_id and dates.as_of_date = own.as_of_date
            and chosen.metric_id = own.metric_id
    left join figures as other
        on
            dates.benchmark_id = other.portfolio_id and dates.benchmark_date = other.as_of_date
            and chosen.metric_id = other.metric_id
)

{% set in_year = 'over (partition by portfolio_id, year, metric_id)' %}
{% set has_benchmark = 'count(other_coverage_share) ' ~ in_year ~ ' = count(*) ' ~ in_year %}

-- Quarters in which nothing was eligible are no evidence about those in which nothing was covered. A benchmark is
-- compared only if it is there at all of the fund's dates.
select
    portfolio_id, as_of_date, metric_id as item, sort_order, is_indicator, is_pai, unit, eligible_share, coverage_share,
    peer_estimate_share,
    case when max(eligible_share) {{ in_year }} = 0 or max(coverage_share) {{ in_year }} > 0 then value end as value,
    case
        when
            {{ has_benchmark }}
            and (max(other_eligible_share) {{ in_year }} = 0 or max(other_coverage_share) {{ in_year }} > 0)
            then other_value
    end as benchmark_value,
    case when {{ has_benchmark }} then other_coverage_share end as benchmark_coverage_share
from paired
