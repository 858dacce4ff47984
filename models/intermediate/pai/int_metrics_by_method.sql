-- What each method sums for each metric. Methods that sum the same thing share a variant, and differ only in their
-- denominators.

with combined as (
    select
        metrics.*,
        methods.method,
        methods.weighting,
        methods.denominator,
        esa.denominator as esa_denominator,
        methods.weighting = esa.weighting as has_esa_weighting,
        coalesce(case when methods.method = 'datia' then metrics.datia_field end, metrics.field) as input_field,
        methods.method = settings.pai_method as is_chosen_method,
        coalesce(metrics.is_in_annex, true) and (
            metrics.annex_table = 1
            or {{ place_in('metrics.indicator_id', 'settings.additional_indicators') }} is not null
        ) as is_selected
    from {{ ref('pai_metrics') }} as metrics
    inner join {{ ref('pai_methods') }} as methods on metrics.kind = methods.kind
    inner join {{ ref('pai_methods') }} as esa on metrics.kind = esa.kind and esa.method = 'esa'
    cross join {{ ref('stg_firm__settings') }} as settings
),

numbered as (
    select *, cast(dense_rank() over (order by metric_id, weighting, input_field) as int) as variant_id
    from combined
)

select
    *,
    method = max(method) over (partition by variant_id) as is_variant_row,
    case when weighting = 'ownership' and denominator != 'none' then 1e6 else 1e0 end as per_million,
    case
        when kind = 'incidents' and weighting = 'ownership' then unit || ' per EUR m invested'
        when kind = 'incidents' then unit || ' per company'
        else unit
    end as method_unit
from numbered
