{{ config(materialized='view') }}

-- Each company against each PAI limit of any policy. is_crossed is null where the datum is unknown.
-- A sum of only some scopes is a floor: it can show that a company is high, but never that it is low.

with limits as (
    select distinct
        limits.metric_id, limits.test, limits.threshold, metrics.formula_id, metrics.kind, metrics.nace_section
    from {{ ref('stg_firm__pai_limits') }} as limits
    inner join {{ ref('int_metrics_by_method') }} as metrics on limits.metric_id = metrics.metric_id
    where metrics.method = 'esa'
),

inputs as (
    select * from {{ ref('int_metric_inputs') }}
    where formula_id in (select limits.formula_id from limits)
),

levels as (
    select
        companies.profile_key,
        companies.data_key,
        companies.data_date,
        companies.sector,
        limits.metric_id,
        limits.test,
        limits.threshold,
        -- In the metric's own unit: a figure per EUR m invested is the company's per EUR m of EVIC.
        case when limits.kind = 'owned_total' then inputs.datum else inputs.amount end as level,
        {{ has_flag('inputs.quality_flags', 'partial') }} as is_floor
    from {{ ref('int_investees_enriched') }} as companies
    -- A company without a NACE section may be in the limit's.
    inner join limits on coalesce(companies.nace_section = limits.nace_section, true)
    left join inputs on companies.profile_key = inputs.profile_key and limits.formula_id = inputs.formula_id
    where companies.investee_class = 'company'
),

{% set peers = 'partition by data_key, data_date, metric_id, test, threshold, sector, level is null' %}

ranked as (
    -- The share of the sector that is as high or higher, the company included. A tie is read in its favour.
    select
        *,
        case
            when level is null or sector is null then null
            when test = 'highest_in_sector' then cume_dist() over ({{ peers }} order by level desc)
            when test = 'lowest_in_sector' then cume_dist() over ({{ peers }} order by level)
        end as sector_share
    from levels
),

compared as (
    select
        *,
        case test
            when 'flag' then level = 1
            when 'above' then round(level, 10) > threshold
            when 'below' then round(level, 10) < threshold
            else sector_share <= threshold
        end as is_beyond
    from ranked
)

select
    *,
    case when is_floor and is_beyond != (test in ('above', 'highest_in_sector')) then null else is_beyond end
        as is_crossed,
    metric_id || case test
        when 'flag' then ' is flagged'
        when 'highest_in_sector' then ' is among the highest ' || {{ percent_text('threshold') }} || ' of its sector'
        when 'lowest_in_sector' then ' is among the lowest ' || {{ percent_text('threshold') }} || ' of its sector'
        else ' is ' || {{ number_text('level') }} || ', ' || test || ' the limit of ' || {{ number_text('threshold') }}
    end as description
from compared
