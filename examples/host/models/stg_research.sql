-- Issuer data in the plain layout. The pay gap comes from the vendor's table.
select * exclude (gender_pay_gap)
from {{ ref('issuer_data') }}
