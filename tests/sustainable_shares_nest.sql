-- environmental + social + unsplit = sustainable <= promoting, and the reasons for not promoting make up the rest.
-- The shares are known together, or not at all where a portfolio has no net investments.

{% set rest = ['cash_share', 'derivative_share', 'no_data_share', 'failing_share', 'held_funds_other_share'] %}

select *
from {{ ref('sustainable_shares') }}
where not coalesce(
    abs(environmental_share + social_share + unsplit_share - sustainable_share) <= 1e-9
    and least(environmental_share, social_share, unsplit_share) >= 0
    and sustainable_share <= promotes_share + 1e-9
    and promotes_share <= 1 + 1e-9
    and abs(promotes_share + {{ rest | join(' + ') }} - 1) <= 1e-9,
    coalesce(promotes_share, sustainable_share, {{ rest | join(', ') }}, nullif(all_investments_eur, 0)) is null
)
