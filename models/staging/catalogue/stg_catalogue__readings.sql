{{ config(materialized='table') }}

-- What a rule or an own indicator can read of an investee, and where its value is kept. `words` has the values that a
-- grade or a closed text can take. A risk level rises with the risk, and every other grade from worst to best.

with own as (
    {{ newest('own_fields', 'field') }}
),

ratios as (
    select ready_field, field, divisor_field from {{ ref('pai_metrics') }}
    where ready_field is not null
    union distinct
    select 'waste_intensity', 'waste_t', 'revenue'
),

fields as (
    select
        fields.*,
        own.field is not null as is_own,
        case fields.code_list
            when 'risk_level' then 'negligible;low;medium;high;severe'
            when 'outlook' then 'negative;neutral;positive'
            when 'income_group' then 'low;lower_middle;upper_middle;high'
            else {{ replace_all('lower(trim(own.grades))', ' *; *', ';') }}
        end as words
    from {{ ref('stg_catalogue__fields') }} as fields
    left join own on fields.field = own.field
    where fields.subject in ('company', 'country', 'real_estate')
)

select
    fields.field,
    replace(fields.subject, 'country', 'sovereign') as investee_class,
    case
        when fields.words is not null then 'grade'
        when fields.type in ('stock', 'flow') then 'number'
        else fields.type
    end as type,
    replace(fields.unit, 'currency', 'EUR') as unit,
    fields.words,
    fields.type = 'number' and coalesce(fields.unit = 'share', fields.is_own) as may_be_fraction,
    -- A list of the firm's may name states and supranationals too.
    fields.subject = 'company' and (fields.is_own or fields.field = 'is_excluded') as is_also_of_sovereigns,
    case
        when fields.field in ('evic', 'scope_2_tco2e', 'scope_12_tco2e', 'scope_123_tco2e') then 'best_' || fields.field
        when fields.field = 'country_ghg_intensity' then 'best_country_intensity'
        else coalesce(ratios.field, fields.field)
    end as stored_field,
    ratios.divisor_field,
    ratios.ready_field,
    cast(null as string) as nace_section
from fields
left join ratios on fields.field = ratios.ready_field
union all
select
    metrics.metric_id,
    metrics.investee_class,
    case when fields.type = 'flag' then 'flag' else 'number' end,
    metrics.unit,
    null,
    metrics.unit = 'share' and coalesce(fields.type, '') != 'flag',
    false, null, null, null,
    metrics.nace_section
from {{ ref('pai_metrics') }} as metrics
left join fields on metrics.field = fields.field
where metrics.kind != 'security_share'
union all
select
    'bond_label', 'company', 'text', null, 'green;social;sustainability;none', false, true, null, null, null, null
