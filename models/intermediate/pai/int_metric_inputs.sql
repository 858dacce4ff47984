-- int_investees_measured made long, each amount with the value that it rests on: its quality, date, file and row.

{% set amounts = {} %}
{% for column in column_names(ref('int_investees_measured'), ['t1_2']) if column != 'profile_key' %}
    {% do amounts.update({column: column}) %}
{% endfor %}

with formulas as (
    select * from {{ ref('int_metrics_by_method') }}
    where is_formula_row
),

amounts as (
    select profile_key, {{ each_cell(amounts, 'formula', 'amount') }} from {{ ref('int_investees_measured') }}
),

measured as (
    select
        amounts.profile_key, amounts.amount, formulas.formula_id, investees.data_key, investees.investee_key,
        case
            when formulas.kind = 'regulated_share' then coalesce(investees.efficiency_field, formulas.input_field)
            when formulas.ready_field is null then formulas.input_field
            when instr(investees.own_ratios, formulas.ready_field) > 0 then formulas.input_field
            else formulas.ready_field
        end as field
    from amounts
    inner join formulas on amounts.formula = formulas.formula
    inner join {{ ref('int_investees_enriched') }} as investees
        on amounts.profile_key = investees.profile_key and formulas.investee_class = investees.investee_class
    -- Without an EVIC there is no amount, but the datum is still shown.
    where amounts.amount is not null or (formulas.is_owned_amount and investees.base_eur is null)
),

-- What a ratio is divided by, and the area or weight by which a building counts in a ratio of totals.
others as (
    select data_key, investee_key, field, number_value, fact_date, is_late
    from {{ ref('int_values_chosen') }}
    where field in (select coalesce(formulas.whole_field, formulas.divisor_field) from formulas)
),

traced as (
    select
        known.*, measured.profile_key, measured.formula_id, measured.amount, formulas.kind, formulas.weighting,
        formulas.ready_field,
        case when formulas.is_owned_amount then known.number_value else measured.amount end as datum,
        case when formulas.whole_field is not null then others.number_value end as whole,
        case when known.field = formulas.input_field then formulas.divisor_field end as divisor_field,
        others.is_late as is_divisor_late,
        others.fact_date as divisor_date,
        formulas.kind = 'regulated_share' and known.field != formulas.input_field as is_rated
    from {{ ref('int_values') }} as known
    inner join measured
        on
            known.data_key = measured.data_key and known.investee_key = measured.investee_key
            and known.field = measured.field
    inner join formulas on measured.formula_id = formulas.formula_id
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
        when traced.kind = 'owned_ratio' then traced.amount * traced.whole / investees.base_eur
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
        fallback="traced.is_fallback or (traced.weighting = 'ownership' and investees.is_book_value)",
        partial='traced.is_partial',
        late="traced.is_late or (traced.divisor_field is not null and traced.is_divisor_late)"
            ~ " or (traced.weighting = 'ownership' and investees.is_evic_late)",
        mixed_years='traced.do_years_differ'
            ~ ' or (traced.divisor_field is not null and year(traced.fact_date) != year(traced.divisor_date))',
        exempt="traced.field = 'is_subject_to_energy_rules'"
    ) }} as quality_flags
from traced
inner join {{ ref('int_investees_enriched') }} as investees on traced.profile_key = investees.profile_key
left join {{ ref('fields') }} as ranges on traced.ready_field = ranges.field
