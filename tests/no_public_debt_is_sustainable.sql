select cast(null as string) as portfolio_id, as_of_date, investee_id
from {{ ref('int_securities_screened') }}
where investee_class = 'sovereign' and environmental_fraction + social_fraction > 0
union all
select portfolio_id, as_of_date, cast(null as string) as investee_id
from {{ ref('sustainable_shares') }}
where sustainable_share > promoting_company_share + 1e-9
