-- Each investee's datum for each metric: a field over a divisor, or else a field as it stands.

with formulas as (
    select * from {{ ref('int_metrics_by_method') }}
    where is_formula_row
),

quotients as (
    select
        formulas.formula_id, parts.data_key, parts.investee_key, parts.fact_date, parts.load_id, parts.source_row,
        parts.quality, parts.is_fallback, parts.is_partial,
        coalesce(formulas.scale, 1) * parts.number_value / divisors.number_value as datum,
        parts.is_late or divisors.is_late as is_late,
        parts.do_years_differ or year(parts.fact_date) != year(divisors.fact_date) as do_years_differ,
        false as is_exempt,
        parts.input_fields || ', ' || divisors.field as input_fields
    from {{ ref('int_values') }} as parts
    inner join formulas on parts.field = formulas.input_field
    inner join {{ ref('int_values') }} as divisors
        on
            parts.data_key = divisors.data_key and parts.investee_key = divisors.investee_key
            and formulas.divisor_field = divisors.field
    where
        divisors.number_value > 0
        and divisors.field in (select divided.divisor_field from formulas as divided)
),

plain_fields as (
    select formula_id, input_field as field, coalesce(scale, 1) as scale, coalesce(shift, 0) as shift
    from formulas
    where divisor_field is null
    union all
    select formula_id, ready_field as field, 1 as scale, 0 as shift
    from formulas
    where ready_field is not null
),

-- A vendor's ready ratio serves where the parts are absent, or are only some of the scopes.
plain as (
    select
        plain_fields.formula_id, known.data_key, known.investee_key, known.fact_date, known.load_id, known.source_row,
        known.quality, known.is_fallback, known.is_partial,
        plain_fields.shift + plain_fields.scale * known.number_value as datum,
        known.is_late, known.do_years_differ,
        false as is_exempt,
        known.input_fields
    from {{ ref('int_values') }} as known
    inner join plain_fields on known.field = plain_fields.field
    anti join quotients
        on
            known.data_key = quotients.data_key and known.investee_key = quotients.investee_key
            and plain_fields.formula_id = quotients.formula_id and not quotients.is_partial
),

ready_ratios as (
    select formulas.formula_id, known.data_key, known.investee_key
    from {{ ref('int_values_chosen') }} as known
    inner join formulas on known.field = formulas.ready_field
),

-- Formula 5 wins over a source's own verdict on a building.
rated_buildings as (
    select
        formulas.formula_id, buildings.data_key, buildings.investee_key, buildings.fact_date, buildings.load_id,
        buildings.source_row, buildings.quality,
        false as is_fallback, false as is_partial,
        buildings.is_inefficient as datum,
        buildings.is_late,
        false as do_years_differ,
        buildings.is_exempt, buildings.input_fields
    from {{ ref('int_buildings_rated') }} as buildings
    inner join formulas on formulas.kind = 'regulated_share'
),

data as (
    select quotients.*
    from quotients
    anti join ready_ratios
        on
            quotients.data_key = ready_ratios.data_key and quotients.investee_key = ready_ratios.investee_key
            and case when quotients.is_partial then quotients.formula_id end = ready_ratios.formula_id
    union all
    select plain.*
    from plain
    anti join rated_buildings
        on
            plain.data_key = rated_buildings.data_key and plain.investee_key = rated_buildings.investee_key
            and plain.formula_id = rated_buildings.formula_id
    union all
    select * from rated_buildings
),

-- The area or weight by which a building counts in a ratio of totals.
wholes as (
    select formulas.formula_id, known.data_key, known.investee_key, known.number_value as whole
    from {{ ref('int_values_chosen') }} as known
    inner join formulas on known.field = formulas.whole_field
)

select
    investees.profile_key,
    investees.data_date,
    data.formula_id,
    formulas.weighting = 'ownership' as is_owned,
    data.datum,
    wholes.whole,
    -- A ratio that we compute passes the same check as one that is delivered.
    coalesce(data.datum > ranges.maximum, false) as is_out_of_range,
    -- What is multiplied by the ownership or by the value held.
    case
        when data.datum > ranges.maximum or formulas.weighting = 'count' then null
        when formulas.kind = 'owned_ratio' then data.datum * wholes.whole
        else data.datum
    end as amount,
    data.fact_date,
    data.load_id,
    data.source_row,
    data.input_fields,
    {{ pack_flags(
        reported="data.quality = 'reported'",
        estimated="data.quality = 'estimated'",
        fallback="data.is_fallback or (formulas.weighting = 'ownership' and investees.is_book_value)",
        partial='data.is_partial',
        late="data.is_late or (formulas.weighting = 'ownership' and investees.is_evic_late)",
        mixed_years='data.do_years_differ',
        exempt='data.is_exempt'
    ) }} as quality_flags
from data
inner join formulas on data.formula_id = formulas.formula_id
left join {{ ref('fields') }} as ranges on formulas.ready_field = ranges.field
left join wholes
    on
        data.formula_id = wholes.formula_id and data.data_key = wholes.data_key
        and data.investee_key = wholes.investee_key
inner join {{ ref('int_investees_profiled') }} as investees
    on
        data.data_key = investees.data_key and data.investee_key = investees.investee_key
        and formulas.investee_class = investees.investee_class
where formulas.nace_sections is null or instr(formulas.nace_sections, investees.nace_section) > 0
