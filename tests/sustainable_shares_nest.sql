-- environmental + social + unsplit = sustainable <= promoting, and the reasons for not promoting make up the rest.
select *
from {{ ref('sustainable_shares') }}
where
    abs(environmental_share + social_share + unsplit_share - sustainable_share) > 1e-9
    or environmental_share < 0 or social_share < 0 or unsplit_share < 0
    or sustainable_share > promotes_share + 1e-9
    or promotes_share > 1 + 1e-9
    or abs(promotes_share + cash_share + derivative_share + no_data_share + failing_share + held_funds_other_share - 1)
    > 1e-9
