-- Each box of the asset allocation, as a share of all investments.

with summed as (
    select
        snapshot_key,
        policy_id,
        {% for name in [
            'promotes', 'environmental', 'taxonomy_aligned', 'social', 'unsplit', 'assessed', 'promoting_company',
            'no_harm', 'coverage', 'fund_reported', 'cash', 'derivative', 'failing', 'no_data', 'held_funds_other'
        ] %}
            round({{ share_sum('net_share * ' ~ name ~ '_fraction') }} / {{ share_sum('net_share') }}, 12)
                as {{ name }}_share,
        {% endfor %}
        {{ exact_sum('real_net_eur') }} as all_investments_eur
    from {{ ref('int_positions_judged') }}
    group by snapshot_key, policy_id
)

select
    *,
    round(environmental_share + social_share + unsplit_share, 12) as sustainable_share,
    round(environmental_share - taxonomy_aligned_share, 12) as other_environmental_share
from summed
