{% set snapshot = ['portfolio_id', 'as_of_date'] %}
{% set graph = snapshot + ['kpi', 'includes_sovereigns'] %}
{% set sampled = is_sampled() %}

-- Three KPIs, each with and without sovereigns.
with alignment_due as (
    select portfolio_id, as_of_date, 6 as row_count from ({{ snapshots_due() }}) as snapshots
),

contributions_due as (
    select {{ graph | join(', ') }}, 1 as row_count, 1 as weight, aligned_share
    from {{ ref('taxonomy_alignment') }}
    where aligned_share is not null and {{ sampled }}
)

{{ mart_faults('taxonomy_alignment', graph, 'alignment_due', snapshot) }}
union all
{{ mart_faults(
    'taxonomy_contributions', graph + ['security_id', 'look_through_path', 'source_file?', 'source_row?'],
    'contributions_due', graph, sums={'weight': 'weight', 'aligned_share': 'contribution'}, where=sampled
) }}
