{{ config(materialized='ephemeral') }}

-- Each position beside each metric's data. The size of a term is the value held, and its measure is what the amount is
-- multiplied by: the ownership, or the size again.

select
    {% for quarter in compared_quarters() %}
        positions.eur_{{ quarter }} as size_{{ quarter }},
        case
            when inputs.is_owned_{{ quarter }} then positions.ownership_{{ quarter }} else positions.eur_{{ quarter }}
        end as measure_{{ quarter }},
        inputs.amount_{{ quarter }}, inputs.coverage_{{ quarter }}, inputs.counted_{{ quarter }},
    {% endfor %}
    positions.portfolio_id, positions.year, positions.investee_key, positions.investee_id, positions.investee_class,
    inputs.metric_id, positions.start_switched_share, positions.end_switched_share, positions.start_moved_share,
    positions.end_moved_share, positions.price_growth, inputs.is_other_datum, inputs.is_other_base,
    inputs.start_modelled_share, inputs.end_modelled_share, inputs.may_dilute
from {{ ref('int_metric_inputs_compared') }} as inputs
inner join {{ ref('int_positions_compared') }} as positions on inputs.history_key = positions.history_key
union all
-- Being an EU Green Bond is a matter of the security, not of its issuer.
select
    {% for quarter in compared_quarters() %}
        {% set held = 'nullif(positions.eur_' ~ quarter ~ ', 0)' %}
        positions.eur_{{ quarter }}, positions.eur_{{ quarter }},
        coalesce(positions.not_eu_green_eur_{{ quarter }} / {{ held }}, 0),
        coalesce((positions.not_eu_green_eur_{{ quarter }} + positions.eu_green_eur_{{ quarter }}) / {{ held }}, 0),
        0e0,
    {% endfor %}
    positions.portfolio_id, positions.year, positions.investee_key, positions.investee_id, positions.investee_class,
    metrics.metric_id, positions.start_switched_share, positions.end_switched_share, positions.start_moved_share,
    positions.end_moved_share, positions.price_growth, false, false, 0e0, 0e0, false
from {{ ref('int_positions_compared') }} as positions
inner join {{ ref('pai_metrics') }} as metrics on positions.investee_class = metrics.investee_class
where metrics.kind = 'security_share'
union all
select
    {% for quarter in compared_quarters() %}
        size_{{ quarter }}, size_{{ quarter }}, amount_{{ quarter }}, coverage_{{ quarter }}, coverage_{{ quarter }},
    {% endfor %}
    portfolio_id, year, investee_key, investee_id, investee_class, metric_id, start_switched_share,
    end_switched_share, start_moved_share, end_moved_share, null, false, false, 0e0, 0e0, is_counted
from {{ ref('int_pai_terms_compared') }}
