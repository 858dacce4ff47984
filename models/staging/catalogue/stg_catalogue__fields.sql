{{ config(materialized='table') }}

-- The field catalogue, and three fields for each metric's fund-level figure.

with metrics as (
    select
        {{ column_key('metrics.metric_id') }} as field,
        metrics.unit,
        case when metrics.field = 'gender_pay_gap' then -1 when metrics.unit != 'score' then 0 end as minimum,
        case when metrics.unit = 'share' then 1 else ranges.maximum end as maximum
    from {{ ref('pai_metrics') }} as metrics
    -- A fund's ratio has the range of an investee's.
    left join {{ ref('fields') }} as ranges
        on ranges.field = case
            when metrics.field = 'best_country_intensity' then 'country_ghg_intensity'
            when metrics.kind = 'owned_per_million' and metrics.field like 'best_scope%' then 'scope_12_per_million'
            else metrics.ready_field
        end
),

companions as (
    select '_coverage' as suffix
    union all
    select '_eligible' as suffix
)

select field, subject, type, unit, minimum, maximum, code_list, currency
from {{ ref('fields') }}
union all
select
    field,
    'fund' as subject,
    'number' as type,
    unit,
    minimum,
    maximum,
    null as code_list,
    null as currency
from metrics
union all
select
    metrics.field || companions.suffix as field,
    'fund' as subject,
    'number' as type,
    'share' as unit,
    0 as minimum,
    1 as maximum,
    null as code_list,
    null as currency
from metrics
cross join companions
