-- Each security with its investee: the unit in which positions net and to which data belongs.

with classed as (
    select
        securities.*,
        securities.has_issuer and matched.do_routes_disagree as do_routes_disagree,
        case when securities.has_underlying then 'issuer:' || matched.issuer_id end as underlying_id,
        case when securities.has_issuer then coalesce(matched.issuer_id, securities.given_issuer_id) end as issuer_id,
        case
            when securities.has_issuer then coalesce(matched.match_route, 'unmatched')
            when securities.asset_class = 'sovereign_bond' and securities.country is not null then 'country'
            when securities.asset_class = 'sovereign_bond' then 'country_missing'
            else 'no_issuer'
        end as match_route,
        case
            when securities.is_exposure and securities.has_issuer then 'company'
            when securities.is_exposure then 'fund'
            when classes.investee_class is not null then classes.investee_class
            when matched.issuer_id is not null then 'company'
            else 'other'
        end as investee_class
    from {{ ref('int_securities_described') }} as securities
    left join {{ ref('int_securities_matched') }} as matched on securities.security_key = matched.security_key
    left join {{ ref('asset_classes') }} as classes on securities.asset_class = classes.asset_class
),

resolved as (
    select
        security_key,
        security_id,
        name,
        issuer_name,
        coalesce(asset_class, 'other') as asset_class,
        country,
        bond_label,
        is_eu_green_bond,
        taxonomy_proceeds_share,
        look_through_portfolio_id,
        is_exposure,
        has_underlying,
        case when underlying_id is not null then {{ key_of('underlying_id') }} end as underlying_key,
        issuer_id,
        match_route,
        case
            when asset_class is null then 'asset_class_missing'
            when match_route = 'country_missing' then 'country_missing'
            when do_routes_disagree then 'issuer_routes_disagree'
            when match_route = 'unmatched' or match_route like 'ambiguous%' then 'issuer_unmatched'
        end as doubt,
        investee_class,
        case
            when investee_class in ('cash', 'derivative') then investee_class
            when investee_class = 'fund' then 'fund:' || coalesce(isin, security_id)
            when match_route = 'country' then 'country:' || country
            else coalesce('issuer:' || issuer_id, 'security:' || security_id)
        end as investee_id
    from classed
)

select *, {{ key_of('investee_id') }} as investee_key
from resolved
