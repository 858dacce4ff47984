-- Each box of the asset allocation, as a share of all investments.

with summed as (
    select
        snapshot_key,
        policy_id,
        {% for name in [
            'promotes', 'environmental', 'taxonomy_aligned', 'social', 'unsplit', 'assessed', 'promoting_company',
            'no_harm', 'coverage', 'fund_reported', 'cash', 'derivative', 'failing', 'no_data', 'held_funds_other',
            'untested'
        ] %}
            round({{ share_sum('net_share * ' ~ name ~ '_fraction') }} / {{ share_sum('net_share') }}, 12)
                as {{ name }}_share,
        {% endfor %}
        {{ exact_sum('real_net_eur') }} as all_investments_eur
    from {{ ref('int_positions_judged') }}
    group by snapshot_key, policy_id
),

-- A fund that commits to no sustainable investment need not test for any.
unclaimed as (
    select distinct snapshots.snapshot_key
    from {{ ref('int_snapshots') }} as snapshots
    inner join {{ ref('stg_firm__commitments') }} as commitments on snapshots.portfolio_id = commitments.portfolio_id
    where commitments.minimum_sustainable = 0 and coalesce(commitments.valid_from <= snapshots.as_of_date, true)
),

totalled as (
    select
        *,
        round(environmental_share + social_share + unsplit_share, 12) as sustainable_share,
        round(environmental_share - taxonomy_aligned_share, 12) as other_environmental_share
    from summed
)

select
    totalled.*,
    totalled.sustainable_share = 0 and totalled.untested_share > 0 and unclaimed.snapshot_key is null
    and totalled.untested_share > totalled.promoting_company_share - 1e-9 as is_untested
from totalled
left join unclaimed on totalled.snapshot_key = unclaimed.snapshot_key
