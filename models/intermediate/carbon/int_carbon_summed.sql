{% set sums = {
    'value_eur': 'net_value_eur',
    'covered_eur': 'covered_eur',
    'financed_tco2e': 'financed_tco2e',
    'scope_3_tco2e': 'financed_scope_3_tco2e',
    'scope_3_eur': 'case when financed_scope_3_tco2e is not null then net_value_eur * own_scope_3_coverage end',
    'with_land_use_tco2e': 'financed_with_land_use_tco2e',
    'with_land_use_eur': 'case when financed_with_land_use_tco2e is not null then net_value_eur end',
    'weighted_intensity': 'net_value_eur * intensity',
    'intensity_eur': 'case when intensity is not null then net_value_eur end',
    'weighted_score': 'case when covered_eur > 0 then covered_eur * pcaf_score end',
    'scored_eur': 'case when pcaf_score is not null then covered_eur end',
    'fallback_eur': 'case when is_fallback then covered_eur end',
    'peer_estimate_eur': 'case when is_peer_estimate then covered_eur end',
    'scope_3_peer_estimate_eur': 'case when is_scope_3_peer_estimate and ownership is not null then net_value_eur end',
    'intensity_peer_estimate_eur': 'case when own_intensity is null and intensity is not null then net_value_eur end',
} %}

with by_group as (
    select
        snapshot_key,
        as_of_date,
        {% for name, term in sums.items() %}
            {{ exact_sum(term) }} as {{ name }},
        {% endfor %}
        asset_group
    from {{ ref('int_carbon_financed') }}
    group by snapshot_key, as_of_date, asset_group
),

-- Lines of no known class are in no group. Where there is nothing else, the total is uncovered rather than zero.
ungrouped as (
    select netted.snapshot_key, netted.as_of_date, {{ exact_sum('netted.net_value_eur') }} as value_eur
    from {{ ref('int_positions_netted') }} as netted
    anti join by_group on netted.snapshot_key = by_group.snapshot_key
    where netted.basis = 'snapshot' and netted.investee_class = 'other'
    group by netted.snapshot_key, netted.as_of_date
)

select * from by_group
union all
select
    snapshot_key,
    as_of_date,
    {% for name in sums %}
        {{ exact_sum(name) }} as {{ name }},
    {% endfor %}
    'total' as asset_group
from by_group
group by snapshot_key, as_of_date
union all
select
    snapshot_key,
    as_of_date,
    {% for name in sums %}
        {{ {'value_eur': 'value_eur', 'covered_eur': '0e0'}.get(name, 'null') }} as {{ name }},
    {% endfor %}
    'total' as asset_group
from ungrouped
