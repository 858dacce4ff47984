-- int_investees_measured made long, each amount with the value that it rests on: its quality, date, file and row.

{% set columns = column_names(ref('int_investees_measured'), ['profile_key', 't1_2']) %}

with formulas as (
    select * from {{ ref('int_metrics_by_method') }}
    where is_formula_row
),

made_long as (
    select * from {{ ref('int_investees_measured') }}
    unpivot (amount for formula in ({{ columns[1:] | join(', ') }}))
),

amounts as (
    select made_long.profile_key, made_long.amount, formulas.formula_id
    from made_long
    inner join formulas on made_long.formula = formulas.formula
),

formula_fields as (
    select formula_id, input_field as field from formulas
    union all
    select formula_id, ready_field from formulas
    {% for field in ['is_subject_to_energy_rules', 'meets_nzeb', 'epc_rating'] %}
        union all
        select formula_id, '{{ field }}' from formulas
        where kind = 'regulated_share'
    {% endfor %}
),

-- Without an EVIC there is no amount, but the datum is still shown.
measured as (
    select
        known.*, investees.profile_key, investees.base_eur, investees.is_book_value, investees.is_evic_late,
        formulas.formula_id,
        -- An own indicator has no line of its own: it is the field, over the EVIC where it is owned.
        case
            when formulas.is_own
                then
                    coalesce({{ ratio_named('formulas.ready_field', 'investees') }}, known.number_value)
                    * case formulas.weighting when 'ownership' then formulas.per_million / investees.base_eur else 1 end
        end as own_amount
    from {{ ref('int_values') }} as known
    inner join formula_fields on known.field = formula_fields.field
    inner join formulas on formula_fields.formula_id = formulas.formula_id
    inner join {{ ref('int_investees_enriched') }} as investees
        on
            known.data_key = investees.data_key and known.investee_key = investees.investee_key
            and formulas.investee_class = investees.investee_class
    where
        (formulas.nace_sections is null or instr(formulas.nace_sections, investees.nace_section) > 0)
        and known.field = case
            when formulas.kind = 'regulated_share' then coalesce(investees.efficiency_field, formulas.input_field)
            when instr(investees.own_ratios, formulas.ready_field) = 0 then formulas.ready_field
            else formulas.input_field
        end
),

-- What a ratio is divided by, and the area or weight by which a building counts in a ratio of totals.
others as (
    select data_key, investee_key, field, number_value, fact_date, is_late
    from {{ ref('int_values_chosen') }}
    where field in (select coalesce(formulas.whole_field, formulas.divisor_field) from formulas)
),

traced as (
    select
        known.*, formulas.kind, formulas.weighting, formulas.ready_field,
        coalesce(amounts.amount, known.own_amount) as amount,
        case when formulas.is_owned_amount then known.number_value else coalesce(amounts.amount, known.own_amount) end
            as datum,
        case when formulas.whole_field is not null then others.number_value end as whole,
        case when known.field = formulas.input_field then formulas.divisor_field end as divisor_field,
        others.is_late as is_divisor_late,
        others.fact_date as divisor_date,
        formulas.kind = 'regulated_share' and known.field != formulas.input_field as is_rated
    from measured as known
    inner join formulas on known.formula_id = formulas.formula_id
    left join amounts on known.profile_key = amounts.profile_key and known.formula_id = amounts.formula_id
    left join others
        on
            known.data_key = others.data_key and known.investee_key = others.investee_key
            and coalesce(formulas.whole_field, formulas.divisor_field) = others.field
)

select
    traced.profile_key,
    traced.formula_id,
    traced.weighting = 'ownership' as is_owned,
    traced.datum,
    traced.whole,
    -- A ratio that we compute passes the same check as one that is delivered.
    coalesce(traced.datum > ranges.maximum, false) as is_out_of_range,
    case
        when traced.datum > ranges.maximum or traced.weighting = 'count' then null
        when traced.kind = 'owned_ratio' then traced.amount * traced.whole / traced.base_eur
        else traced.amount
    end as amount,
    traced.fact_date,
    traced.load_id,
    traced.source_row,
    case
        when traced.is_rated then traced.input_fields || ', year_built'
        when traced.divisor_field is null then traced.input_fields
        else traced.input_fields || ', ' || traced.divisor_field
    end as input_fields,
    {{ pack_flags(
        reported="traced.quality = 'reported'",
        estimated="traced.quality = 'estimated'",
        fallback="traced.is_fallback or (traced.weighting = 'ownership' and traced.is_book_value)",
        partial='traced.is_partial',
        late="traced.is_late or (traced.divisor_field is not null and traced.is_divisor_late)"
            ~ " or (traced.weighting = 'ownership' and traced.is_evic_late)",
        mixed_years='traced.do_years_differ'
            ~ ' or (traced.divisor_field is not null and year(traced.fact_date) != year(traced.divisor_date))',
        exempt="traced.field = 'is_subject_to_energy_rules'"
    ) }} as quality_flags
from traced

left join {{ ref('fields') }} as ranges on traced.ready_field = ranges.field
