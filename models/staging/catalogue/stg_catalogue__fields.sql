{{ config(materialized='table') }}

-- The field catalogue, the firm's own fields, and three fields for each metric's fund-level figure.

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

own as (
    {{ newest('own_fields', 'field') }}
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
    coalesce(subject, 'company') as subject,
    replace(type, 'grade', 'text') as type,
    case when lower(unit) in ('share', 'fraction') then 'share' else unit end as unit,
    case when type = 'flag' or lower(unit) in ('share', 'fraction') then 0 end as minimum,
    case when type = 'flag' or lower(unit) in ('share', 'fraction') then 1 end as maximum,
    case type when 'flag' then 'true_false' when 'grade' then field || '_grades' end as code_list,
    null as currency
from own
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
