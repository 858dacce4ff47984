{{ config(materialized='view') }}

-- A fund's own figure stands on the ESAs' denominator. Multiplied back, it gives the numerator per euro held.

with figures as (
    select
        funds.*,
        variants.variant_id,
        variants.weighting,
        variants.esa_denominator,
        case
            when variants.has_esa_weighting and funds.coverage_share > 0 then funds.coverage_share
            else 0e0
        end as usable_share,
        case
            when variants.nace_section is not null then null
            when variants.investee_class = 'company'
                then coalesce(funds.equity_weight, 0) + coalesce(funds.corporate_bond_weight, 0)
            when variants.investee_class = 'sovereign' then funds.sovereign_bond_weight
        end as class_weight
    from {{ ref('int_funds_figured') }} as funds
    inner join {{ ref('int_metrics_by_method') }} as variants on funds.metric_id = variants.metric_id
    where variants.is_variant_row and variants.weighting != 'count'
)

select
    subject_key,
    variant_id,
    figure,
    fact_date,
    load_id,
    source_row,
    input_fields,
    case
        when usable_share = 0 then 0e0
        when weighting = 'ownership' then figure / 1e6
        when esa_denominator = 'all' then figure
        else figure * usable_share
    end as numerator_per_eur,
    usable_share as coverage_share,
    greatest(coalesce(eligible_share, class_weight, 0), coalesce(coverage_share, 0)) as eligible_share,
    {{ marks(reported="quality = 'reported'", estimated="quality = 'estimated'", late='is_late') }} as marks
from figures
