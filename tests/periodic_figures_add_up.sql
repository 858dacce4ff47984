-- The leaves of the asset allocation make up their boxes and the whole, and so do the sectors.

{% set sums = [
    'taxonomy_aligned_share + other_environmental_share - environmental_share',
    'environmental_share + social_share + unsplit_share - sustainable_share',
    'sustainable_share + only_promoting_share - promotes_share',
    'cash_share + derivative_share + no_data_share + failing_share + held_funds_other_share - not_promoting_share',
    'promotes_share + not_promoting_share - 1',
    'sustainable_share + not_sustainable_share - 1',
] %}

select portfolio_id, year, 'allocation' as fault
from {{ ref('periodic_reports') }}
where
    least(taxonomy_aligned_share, other_environmental_share) < 0
    or not coalesce(abs({{ sums | join(') + abs(') }}) <= 1e-8, false)
union all
select portfolio_id, year, 'sectors'
from {{ ref('periodic_sectors') }}
group by portfolio_id, year
having count(net_share) < count(*) or sum(net_share) not between 1 - 1e-8 and 1 + 1e-8
