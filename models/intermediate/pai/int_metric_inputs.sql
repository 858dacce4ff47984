{{ config(materialized=by_date(), pre_hook="{{ delete_stale('data_date') }}") }}

-- Each investee's datum for each metric: a field, or a field over a divisor, or failing that the ready-made ratio.

{% set carried = ['data_key', 'investee_key', 'fact_date', 'load_id', 'source_row'] %}

with variants as (
    select * from {{ ref('int_metrics_by_method') }}
    where is_variant_row
),

quotients as (
    select
        variants.variant_id,
        {% for column in carried %}
            parts.{{ column }},
        {% endfor %}
        parts.quality, parts.is_fallback, parts.is_complete,
        coalesce(variants.scale, 1) * parts.number_value / divisors.number_value as datum,
        parts.is_late or divisors.is_late as is_late,
        parts.do_years_differ or year(parts.fact_date) != year(divisors.fact_date) as do_years_differ,
        false as is_exempt,
        parts.input_fields || ', ' || divisors.field as input_fields
    from {{ ref('int_values') }} as parts
    inner join variants on parts.field = variants.input_field
    inner join {{ ref('int_values_chosen') }} as divisors
        on
            parts.data_key = divisors.data_key and parts.investee_key = divisors.investee_key
            and variants.divisor_field = divisors.field
    where
        {{ is_stale('parts.data_date') }} and {{ is_stale('divisors.data_date') }} and divisors.number_value > 0
        and divisors.field in (select divided.divisor_field from variants as divided)
    union all
    select
        variants.variant_id,
        {% for column in carried %}
            buildings.{{ column }},
        {% endfor %}
        buildings.quality, false, true, buildings.is_inefficient, buildings.is_late, false, buildings.is_exempt,
        buildings.input_fields
    from {{ ref('int_buildings_rated') }} as buildings
    inner join variants on variants.kind = 'regulated_share'
),

ready_fields as (
    select variant_id, input_field as field, coalesce(scale, 1) as scale, coalesce(shift, 0) as shift
    from variants
    where divisor_field is null
    union all
    select variant_id, ready_field as field, 1 as scale, 0 as shift
    from variants
    where ready_field is not null
),

data as (
    select * from quotients
    union all
    select
        ready_fields.variant_id,
        {% for column in carried %}
            ready.{{ column }},
        {% endfor %}
        ready.quality, ready.is_fallback, ready.is_complete,
        ready_fields.shift + ready_fields.scale * ready.number_value as datum,
        ready.is_late, ready.do_years_differ,
        false as is_exempt,
        ready.input_fields
    from {{ ref('int_values') }} as ready
    inner join ready_fields on ready.field = ready_fields.field
    anti join quotients
        on
            ready.data_key = quotients.data_key and ready.investee_key = quotients.investee_key
            and ready_fields.variant_id = quotients.variant_id
    where {{ is_stale('ready.data_date') }}
)

select
    investees.subject_key,
    investees.data_date,
    data.variant_id,
    data.datum,
    variants.weighting = 'ownership' as is_owned,
    -- What each euro held adds to the numerator. Ownership is value / EVIC.
    case variants.weighting when 'ownership' then data.datum / investees.evic_eur when 'value' then data.datum end
        as datum_per_eur,
    data.fact_date,
    data.load_id,
    data.source_row,
    data.input_fields,
    {{ marks(
        reported="data.quality = 'reported'",
        estimated="data.quality = 'estimated'",
        fallback="data.is_fallback or (variants.weighting = 'ownership' and investees.is_book_value)",
        partial='not data.is_complete',
        late="data.is_late or (variants.weighting = 'ownership' and investees.is_evic_late)",
        mixed_years='data.do_years_differ',
        exempt='data.is_exempt'
    ) }} as marks
from data
inner join variants on data.variant_id = variants.variant_id
inner join {{ ref('int_investees_profiled') }} as investees
    on
        data.data_key = investees.data_key and data.investee_key = investees.investee_key
        and variants.investee_class = investees.investee_class
where
    {{ is_stale('investees.data_date') }}
    and (variants.nace_section is null or variants.nace_section = investees.nace_section)
