-- Indicator 16 counts each country once, whether its debt is held directly or a fund without holdings lists it.

with holdings as (
    select * from {{ ref('audit_holdings') }}
    where is_country or investee_class = 'fund'
),

issuers as (
    select basis, as_of_date, investee_id, has_social_violations from {{ ref('issuers_enriched') }}
    where {{ is_audited('basis', 'as_of_date') }}
),

funds_with_countries as (
    select distinct profile_key from {{ ref('int_fund_inputs') }}
    where investee_class = 'sovereign' and class_share > 0
),

countries as (
    select
        holdings.basis, holdings.portfolio_id, holdings.as_of_date,
        {{ key_of('holdings.investee_id') }} as country_key,
        issuers.has_social_violations as is_flagged,
        true as is_in_share
    from holdings
    left join issuers
        on
            holdings.basis = issuers.basis and holdings.issuer_date = issuers.as_of_date
            and holdings.investee_id = issuers.investee_id
    where holdings.is_country
    union all
    -- A fund that names only its flagged countries would overstate their share.
    select
        holdings.basis, holdings.portfolio_id, holdings.as_of_date, lists.country_key,
        lists.is_flagged and funds_with_countries.profile_key is not null as is_flagged,
        lists.lists_every_country as is_in_share
    from holdings
    inner join {{ ref('int_fund_countries') }} as lists on {{ fund_profile_key('holdings') }} = lists.profile_key
    left join funds_with_countries on lists.profile_key = funds_with_countries.profile_key
    where holdings.investee_class = 'fund'
)

select
    basis,
    portfolio_id,
    as_of_date,
    count(distinct case when is_flagged then country_key end) as t1_16_count,
    count(distinct case when is_flagged and is_in_share then country_key end)
    / nullif(count(distinct case when is_in_share then country_key end), 0) as t1_16_share
from countries
group by basis, portfolio_id, as_of_date
