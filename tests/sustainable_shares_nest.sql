-- environmental + social = sustainable <= promoting <= 1
select *
from {{ ref('sustainable_shares') }}
where
    abs(environmental_share + social_share - sustainable_share) > 1e-9
    or environmental_share < 0 or social_share < 0
    or sustainable_share > promotes_share + 1e-9
    or promotes_share > 1 + 1e-9
