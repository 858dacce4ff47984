{{ config(materialized='view') }}

-- Each metric under each method.

with summed as (
    select
        summed.*,
        snapshots.basis, snapshots.portfolio_id, snapshots.kind as portfolio_kind, snapshots.is_in_statement,
        snapshots.is_notional,
        metrics.metric_id, metrics.method, metrics.is_chosen_method, metrics.is_selected,
        metrics.method_unit as unit,
        metrics.denominator as denominator_name,
        metrics.input_field = 'best_scope_123_tco2e' as sums_scopes,
        case
            when summed.eligible_eur > 0 and summed.covered_eur = 0 then null
            when snapshots.is_notional and metrics.kind = 'owned_total' then null
            else summed.numerator
        end as known_numerator
    from {{ ref('int_pai_summed') }} as summed
    inner join {{ ref('int_snapshots') }} as snapshots
        on summed.as_of_date = snapshots.as_of_date and summed.snapshot_key = snapshots.snapshot_key
    inner join {{ ref('int_metrics_by_method') }} as metrics on summed.formula_id = metrics.formula_id
),

divided as (
    select
        *,
        case denominator_name
            when 'all' then all_eur
            when 'in_scope' then in_scope_eur
            when 'covered' then covered_eur
            when 'regulated' then case when exempt_eur < covered_eur * (1 - 1e-12) then covered_eur - exempt_eur end
            else fixed_denominator
        end as denominator
    from summed
)

select
    *,
    known_numerator / nullif(denominator, 0) as value,
    -- Totals, counts of countries and ratios of totals are the same over any value.
    {% for over in ['all', 'eligible', 'in_scope', 'covered'] %}
        known_numerator / nullif(coalesce(fixed_denominator, {{ over }}_eur), 0) as value_{{ over }},
    {% endfor %}
    eligible_eur / nullif(all_eur, 0) as eligible_share,
    -- Without the funds of which it is not known whether they hold the metric's sector.
    round((eligible_eur - maybe_eligible_eur) / nullif(all_eur, 0), 12) as surely_eligible_share,
    round((no_sector_eur + maybe_eligible_eur) / nullif(all_eur, 0), 12) as unknown_sector_share,
    covered_eur / nullif(all_eur, 0) as coverage_share,
    covered_eur / nullif(eligible_eur, 0) as coverage_of_eligible,
    covered_eur / nullif(in_scope_eur, 0) as coverage_of_in_scope,
    case when sums_scopes then (covered_eur - partial_eur) / nullif(all_eur, 0) end as all_scopes_share,
    reported_eur / nullif(all_eur, 0) as reported_share,
    estimated_eur / nullif(all_eur, 0) as estimated_share,
    peer_estimate_eur / nullif(all_eur, 0) as peer_estimate_share,
    fallback_eur / nullif(all_eur, 0) as fallback_share,
    mixed_years_eur / nullif(all_eur, 0) as mixed_years_share,
    late_eur / nullif(all_eur, 0) as late_data_share,
    repriced_eur / nullif(all_eur, 0) as repriced_share
from divided
