select
    snapshot_key,
    asset_class,
    coalesce(sector, 'Unknown') as sector,
    {{ exact_sum('net_value_eur') }} as value_eur,
    {{ exact_sum('covered_eur') }} as covered_eur,
    {{ exact_sum('financed_tco2e') }} as financed_tco2e,
    {{ exact_sum('net_value_eur * intensity') }} as weighted_intensity,
    {{ exact_sum('case when intensity is not null then net_value_eur end') }} as intensity_eur,
    {{ exact_sum('covered_eur * pcaf_score') }} as weighted_score,
    {{ exact_sum('case when pcaf_score is not null then covered_eur end') }} as scored_eur,
    {{ exact_sum('case when is_peer_estimate then covered_eur end') }} as peer_estimate_eur
from {{ ref('int_carbon_classed') }}
group by snapshot_key, asset_class, coalesce(sector, 'Unknown')
