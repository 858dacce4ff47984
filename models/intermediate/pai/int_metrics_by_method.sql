-- What each method sums for each metric. Methods that sum the same thing share a formula, and differ only in their
-- denominators. is_formula_row marks one row of each formula. An own indicator is the same under every method.

with combined as (
    select
        metrics.*,
        methods.method,
        case when metrics.is_own then esa.weighting else methods.weighting end as weighting,
        case when metrics.is_own then esa.denominator else methods.denominator end as denominator,
        esa.denominator as esa_denominator,
        coalesce(case when methods.method = 'datia' then metrics.datia_field end, metrics.field) as input_field,
        -- The letters of the NACE sections that the metric is confined to, if any.
        coalesce(case when methods.method = 'datia' then metrics.datia_nace_sections end, metrics.nace_section)
            as nace_sections,
        methods.weighting = esa.weighting and (methods.method != 'datia' or metrics.datia_nace_sections is null)
            as sums_as_esa,
        -- Its column in int_investees_measured.
        {{ column_key('metrics.metric_id') }} || case
            when methods.method = 'datia' and coalesce(metrics.datia_field, metrics.datia_nace_sections) is not null
                then '_datia'
            when metrics.kind = 'incidents' and methods.weighting = 'value' then '_by_value'
            else ''
        end as formula,
        methods.weighting = 'ownership' and metrics.kind != 'owned_ratio' as is_owned_amount,
        methods.method = settings.pai_method as is_chosen_method,
        coalesce(metrics.is_in_annex, true) and (
            metrics.annex_table = 1
            or {{ place_in('metrics.indicator_id', 'settings.additional_indicators') }} is not null
        ) as is_selected
    from {{ ref('stg_catalogue__metrics') }} as metrics
    inner join {{ ref('pai_methods') }} as methods on metrics.kind = methods.kind
    inner join {{ ref('pai_methods') }} as esa on metrics.kind = esa.kind and esa.method = 'esa'
    cross join {{ ref('stg_firm__settings') }} as settings
),

numbered as (
    select *, cast(dense_rank() over (order by formula) as int) as formula_id from combined
)

select
    *,
    method = max(method) over (partition by formula_id) as is_formula_row,
    case when weighting = 'ownership' and denominator not in ('none', 'owned_whole') then 1e6 else 1e0 end
        as per_million,
    case
        when kind = 'incidents' and weighting = 'ownership' then unit || ' per EUR m invested'
        when kind = 'incidents' then unit || ' per company'
        else unit
    end as method_unit
from numbered
