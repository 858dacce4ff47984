{% set snapshot = ['portfolio_id', 'as_of_date'] %}
{% set change = snapshot + ['comparison', 'measure', 'asset_group'] %}
{% set sampled = is_sampled() %}

with footprints as (
    select * from {{ ref('carbon_footprint') }}
),

-- Four asset groups and their total.
footprints_due as (
    select portfolio_id, as_of_date, 5 as row_count from ({{ snapshots_due() }}) as snapshots
),

contributions_due as (
    select portfolio_id, as_of_date, asset_group, 0 as row_count, value_eur, financed_tco2e, footprint
    from footprints
    where asset_group != 'total' and {{ sampled }}
),

-- The entity holds everything, so it stands for all portfolios.
breakdown_due as (
    {% for dimension in ['issuer', 'sector', 'country', 'asset_type'] %}
        select portfolio_id, as_of_date, '{{ dimension }}' as dimension, 0 as row_count, value_eur, financed_tco2e
        from footprints
        where asset_group = 'total' and portfolio_id = 'ENTITY'
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

changes_due as (
    select portfolio_id, as_of_date, 'previous' as comparison, asset_group, 2 as row_count
    from footprints
    where is_whole
    qualify
        financed_tco2e > 0 and footprint > 0
        and lag(nav_eur) over (partition by portfolio_id, asset_group order by as_of_date) > 0
),

classes_due as (
    select
        portfolio_id, as_of_date, count(*) as row_count, sum(value_eur) as value_eur,
        sum(financed_tco2e) as financed_tco2e
    from footprints
    where asset_group != 'total' and coverage_share is not null
    group by portfolio_id, as_of_date
),

attribution_due as (
    select portfolio_id, as_of_date, asset_class, 1 as row_count, footprint - benchmark_footprint as gap
    from {{ ref('carbon_by_asset_class') }}
    where sector_effect is not null
),

emitters_due as (
    select portfolio_id, as_of_date, 1 as row_count from footprints
    where asset_group = 'corporate' and covered_footprint > 0
),

issuers_due as (
    select {{ change | join(', ') }}, 0 as row_count, start_value, end_value
    from {{ ref('carbon_changes') }}
    where asset_group != 'total' and {{ sampled }}
)

{{ mart_faults('carbon_footprint', snapshot + ['asset_group'], 'footprints_due', snapshot) }}
union all
{{ mart_faults(
    'carbon_contributions', snapshot + ['asset_group', 'investee_id'], 'contributions_due', snapshot + ['asset_group'],
    sums={'value_eur': 'net_value_eur', 'financed_tco2e': 'financed_tco2e', 'footprint': 'footprint'}, where=sampled
) }}
union all
{{ mart_faults(
    'carbon_breakdown', snapshot + ['dimension', 'member'], 'breakdown_due', snapshot + ['dimension'],
    sums={'value_eur': 'value_eur', 'financed_tco2e': 'financed_tco2e'}, where="portfolio_id = 'ENTITY'"
) }}
union all
{{ mart_faults('carbon_changes', change, 'changes_due', snapshot + ['comparison', 'asset_group']) }}
union all
{{ mart_faults(
    'carbon_changes_by_issuer', change + ['investee_id'], 'issuers_due', change,
    sums={'start_value': 'start_value', 'end_value': 'end_value'}, where=sampled
) }}
union all
{{ mart_faults(
    'carbon_by_asset_class', snapshot + ['asset_class'], 'classes_due', snapshot,
    sums={'value_eur': 'value_eur', 'financed_tco2e': 'financed_tco2e'}
) }}
union all
{{ mart_faults(
    'carbon_attribution', snapshot + ['asset_class', 'sector'], 'attribution_due', snapshot + ['asset_class'],
    sums={'gap': 'sector_effect + selection_effect'}
) }}
union all
{{ mart_faults('carbon_largest_emitters', snapshot + ['investee_id'], 'emitters_due', snapshot) }}
