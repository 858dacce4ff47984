{{ config(materialized='ephemeral') }}

-- Each position beside each metric's data. The size of a term is the value held, and its measure is what the amount is
-- multiplied by: the ownership, or the size again.

select
    {% for quarter in compared_quarters() %}
        positions.eur_{{ quarter }} as size_{{ quarter }},
        case when inputs.is_owned_{{ quarter }} then positions.ownership_{{ quarter }} else positions.eur_{{ quarter }} end
            as measure_{{ quarter }},
        inputs.amount_{{ quarter }}, inputs.coverage_{{ quarter }}, inputs.counted_{{ quarter }},
    {% endfor %}
    positions.portfolio_id, positions.year_end, positions.investee_key, positions.investee_id, positions.investee_class,
    inputs.formula_id, positions.start_switched_share, positions.end_switched_share, inputs.start_estimate_key,
    inputs.end_estimate_key,
    inputs.is_counted and (
        {% for quarter in compared_quarters()[1:] %}
            inputs.counted_{{ quarter }} != inputs.counted_start_q1 or
        {% endfor %}
        inputs.has_switched
    ) as may_dilute
from {{ ref('int_metric_inputs_compared') }} as inputs
inner join {{ ref('int_positions_compared') }} as positions on inputs.history_key = positions.history_key
union all
select
    {% for quarter in compared_quarters() %}
        size_{{ quarter }}, size_{{ quarter }}, amount_{{ quarter }}, coverage_{{ quarter }}, coverage_{{ quarter }},
    {% endfor %}
    portfolio_id, year_end, investee_key, investee_id, investee_class, formula_id, start_switched_share,
    end_switched_share, 0, 0, is_counted
from {{ ref('int_pai_terms_compared') }}
