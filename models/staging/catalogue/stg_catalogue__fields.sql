{{ config(materialized='table') }}

-- The field catalogue, and three fields for each metric's fund-level figure.

with metrics as (
    select {{ column_key('metric_id') }} as field, unit from {{ ref('pai_metrics') }}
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
    case when unit = 'share' then -1 when unit != 'score' then 0 end as minimum,
    case when unit = 'share' then 1 end as maximum,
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
