-- Each held investee's datum for each metric at the eight quarter-ends, side by side.

with formulas as (
    select * from {{ ref('int_metrics_by_method') }}
    where is_chosen_method and weighting != 'count' and kind != 'owned_ratio'
),

held as (
    select
        year_end, calendar_key, history_key, investee_key, investee_class,
        bool_or(start_switched_share + end_switched_share > 0) as has_switched
    from {{ ref('int_positions_compared') }}
    group by year_end, calendar_key, history_key, investee_key, investee_class
),

calendars as (
    select
        {% for quarter in compared_quarters() %}
            bool_or(is_{{ quarter }}) as is_{{ quarter }},
        {% endfor %}
        calendar_key, data_key, side
    from {{ ref('int_quarters_compared') }}
    group by calendar_key, data_key, side
),

profiles as (
    select
        calendars.*, held.year_end, held.history_key, held.has_switched, held.investee_class, investees.profile_key,
        investees.is_in_scope, investees.nace_section, investees.base_eur, investees.is_book_value,
        scopes.is_scope_1_estimated, scopes.is_scope_2_estimated, scopes.is_scope_3_estimated
    from held
    inner join calendars on held.calendar_key = calendars.calendar_key
    inner join {{ ref('int_investees_enriched') }} as investees
        on
            calendars.data_key = investees.data_key and held.investee_key = investees.investee_key
            and held.investee_class = investees.investee_class
    left join {{ ref('int_scopes_described') }} as scopes
        on calendars.data_key = scopes.data_key and held.investee_key = scopes.investee_key
),

-- An investee may be in scope of a metric for which it has no datum.
inputs as (
    select
        profile_key, formula_id,
        case when is_owned then datum else amount end as amount,
        is_owned, 1e0 as coverage_share, 1e0 as in_scope_share, quality_flags, input_fields, modelled_share
    from {{ ref('int_metric_inputs_filled') }}
    where is_owned or amount is not null
    union all
    select
        profile_key, formula_id, numerator_per_eur, false, coverage_share, in_scope_share, quality_flags, null, 0e0
    from {{ ref('int_fund_inputs') }}
    union all
    select investees.profile_key, formulas.formula_id, null, false, 0e0, 1e0, 0, null, 0e0
    from {{ ref('int_investees_enriched') }} as investees
    inner join formulas on investees.investee_class = formulas.investee_class
    where
        formulas.denominator = 'in_scope' and formulas.kind != 'security_share' and investees.is_in_scope
        and (formulas.nace_sections is null or instr(formulas.nace_sections, investees.nace_section) > 0)
),

-- counted_share is how much of a position enters a denominator that depends on data.
counted as (
    select
        profiles.*, formulas.metric_id, inputs.is_owned, inputs.coverage_share,
        inputs.amount * case when inputs.is_owned then formulas.per_million else 1 end as amount,
        case
            when formulas.denominator = 'in_scope' then inputs.in_scope_share
            when formulas.denominator not in ('covered', 'regulated') then null
            when {{ has_flag('inputs.quality_flags', 'exempt') }} then 0e0
            when inputs.is_owned and profiles.base_eur is null then 0e0
            else inputs.coverage_share
        end as counted_share,
        inputs.modelled_share,
        case
            when inputs.amount is not null and inputs.coverage_share > 0 then {{ key_of(
                kind_of_fields('inputs.input_fields'), 'inputs.is_owned',
                has_flag('inputs.quality_flags', 'estimated'), has_flag('inputs.quality_flags', 'peer_estimate'),
                has_flag('inputs.quality_flags', 'partial'),
                "coalesce(formulas.input_field like 'best_scope_12%' and profiles.is_scope_1_estimated, false)",
                "coalesce(formulas.input_field like 'best_scope_12%' and profiles.is_scope_2_estimated, false)",
                "coalesce(formulas.input_field like 'best_scope_123%' and profiles.is_scope_3_estimated, false)"
            ) }}
        end as datum_kind,
        case
            when inputs.amount is null then null
            when not inputs.is_owned then 0
            when profiles.is_book_value then 1
            else 2
        end as base_kind
    from inputs
    inner join formulas on inputs.formula_id = formulas.formula_id
    inner join profiles on inputs.profile_key = profiles.profile_key
),

compared as (
    select
        year_end, history_key, metric_id,
        {% for side in ['start', 'end'] %}
            coalesce(max(case when side = '{{ side }}' then modelled_share end), 0) as {{ side }}_modelled_share,
        {% endfor %}
        coalesce(min(datum_kind) != max(datum_kind), false) as is_other_datum,
        coalesce(min(base_kind) != max(base_kind), false) as is_other_base,
        bool_or(counted_share > 0) as is_counted,
        {{ by_quarter({'amount': 'amount', 'coverage': 'coverage_share', 'counted': 'counted_share'}) }},
        {{ by_quarter({'is_owned': 'is_owned'}, 'false') }},
        bool_or(amount != 0) as has_amount,
        bool_or(has_switched and counted_share > 0) as has_switched
    from counted
    group by year_end, history_key, metric_id
),

marked as (
    select
        *,
        coalesce(has_switched, false)
        {% for quarter in compared_quarters()[1:] %}
            or counted_{{ quarter }} != counted_start_q1
        {% endfor %}
            as may_dilute
    from compared
)

-- Most flags are false throughout, and change nothing.
select * from marked
where has_amount or may_dilute or is_counted
