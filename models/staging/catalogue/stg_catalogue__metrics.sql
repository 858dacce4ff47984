{{ config(materialized='table') }}

-- The metrics of Annex I, and the firm's own indicators in the same shape.

with own as (
    select
        indicators.metric_id, indicators.label, indicators.kind, readings.investee_class, readings.stored_field,
        readings.divisor_field, readings.ready_field,
        case
            when indicators.kind = 'count' then 'investees'
            when indicators.kind = 'share' or readings.type = 'flag' then 'share'
            when indicators.kind = 'owned_per_million' then concat_ws(' ', readings.unit, 'per EUR m invested')
            else coalesce(readings.unit, '')
        end as unit
    from {{ ref('stg_catalogue__own_indicators') }} as indicators
    inner join {{ ref('stg_catalogue__readings') }} as readings on lower(indicators.field) = readings.field
)

select
    metric_id, indicator_id, annex_table, indicator_number, sort_order, investee_class, nace_section, kind, field,
    divisor_field, scale, shift, ready_field, whole_field, datia_field, datia_nace_sections, fund_field, unit,
    part_name, theme, indicator_name, metric_name, is_in_annex,
    false as is_own
from {{ ref('pai_metrics') }}
union all
select
    metric_id, metric_id as indicator_id, null, null,
    cast(1000 + row_number() over (order by metric_id) as int), investee_class,
    null, kind, stored_field, divisor_field,
    case when divisor_field in ('revenue', 'hours_worked') then 1e6 end,
    null, ready_field, null, null, null, null, unit, null, 'Own indicators', label,
    label as metric_name, false, true
from own
