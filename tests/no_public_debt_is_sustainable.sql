select portfolio_id, as_of_date, investee_id
from {{ ref('sustainable_flags') }}
where
    investee_class = 'sovereign' and not coalesce(environmental_fraction + social_fraction = 0, false)
    and (portfolio_id = 'ENTITY' or {{ audits_all() | lower }})
union all
select portfolio_id, as_of_date, cast(null as string) as investee_id
from {{ ref('sustainable_shares') }}
where sustainable_share > promoting_company_share + 1e-9
