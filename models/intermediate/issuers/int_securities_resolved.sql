-- Each security with its investee: the unit in which positions net and to which data belongs.

with classed as (
    select
        securities.*,
        matched.do_routes_disagree,
        case when securities.has_issuer then coalesce(matched.issuer_id, securities.given_issuer_id) end as issuer_id,
        case
            when securities.has_issuer then coalesce(matched.match_route, 'unmatched')
            when securities.asset_class = 'sovereign_bond' and securities.country is not null then 'country'
            when securities.asset_class = 'sovereign_bond' then 'country_missing'
            else 'no_issuer'
        end as match_route,
        case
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
        classed.security_key,
        classed.security_id,
        classed.name,
        classed.issuer_name,
        coalesce(classed.asset_class, 'other') as asset_class,
        classed.country,
        classed.bond_label,
        classed.is_eu_green_bond,
        classed.look_through_portfolio_id,
        classed.issuer_id,
        classed.match_route,
        case
            when classed.asset_class is null then 'asset_class_missing'
            when classed.match_route = 'country_missing' then 'country_missing'
            when classed.do_routes_disagree then 'issuer_routes_disagree'
            when classed.match_route = 'unmatched' or classed.match_route like 'ambiguous%' then 'issuer_unmatched'
        end as doubt,
        classed.investee_class,
        case
            when classed.investee_class in ('cash', 'derivative') then classed.investee_class
            when classed.investee_class = 'fund' then 'fund:' || coalesce(classed.isin, classed.security_id)
            when classed.match_route = 'country' then 'country:' || classed.country
            else coalesce('issuer:' || classed.issuer_id, 'security:' || classed.security_id)
        end as investee_id,
        'issuer:' || inheriting.parent_id as parent_investee_id,
        inheriting.own_data_from,
        inheriting.own_data_until
    from classed
    left join {{ ref('int_issuers_inheriting') }} as inheriting
        on classed.issuer_id = inheriting.issuer_id and classed.investee_class = 'company'
)

select
    *,
    {{ key_of('investee_id') }} as investee_key,
    case when parent_investee_id is not null then {{ key_of('parent_investee_id') }} end as parent_key,
    {{ key_of(
        'security_key', 'name', 'asset_class', 'country', 'bond_label', 'is_eu_green_bond',
        'look_through_portfolio_id', 'issuer_id', 'match_route', 'investee_class', 'investee_id'
    ) }} as resolution_key
from resolved
