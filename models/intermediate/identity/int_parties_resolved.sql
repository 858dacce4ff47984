-- The issuer of each party. Unless matching is exact, a CUSIP prefix, a ticker with its country or a name also joins
-- parties of different sources, provided that nothing known about them disagrees.

with identifiers as (
    select identifiers.*, linked.label
    from {{ ref('int_parties_identified') }} as identifiers
    inner join {{ ref('int_parties_linked') }} as linked on identifiers.party_id = linked.party_id
),

weak_keys as (
    select distinct identifiers.label, identifiers.id_type, identifiers.id_value
    from identifiers
    cross join {{ ref('stg_firm__settings') }} as settings
    where identifiers.id_type in ('cusip_prefix', 'ticker', 'name') and settings.issuer_matching = 'full'
),

shared_keys as (
    select *
    from weak_keys
    qualify count(*) over (partition by id_type, id_value) > 1
),

stated_traits as (
    select distinct
        label,
        case when id_type = 'issuer_id' then 'id in ' || source else id_type end as trait,
        case when id_type = 'isin' then substr(id_value, 1, 2) else id_value end as trait_value
    from identifiers
    where id_type in ('issuer_id', 'lei', 'isin', 'country') and (source != 'holdings' or id_type = 'lei')
),

-- Without a country, a party is taken to be where its ISIN is from.
traits as (
    select * from stated_traits
    union distinct
    select isins.label, 'country' as trait, countries.country as trait_value
    from stated_traits as isins
    inner join {{ ref('countries') }} as countries on isins.trait_value = countries.alpha_2
    anti join stated_traits as domiciles on isins.label = domiciles.label and domiciles.trait = 'country'
    where isins.trait = 'isin'
),

disagreements as (
    select shared_keys.id_type, shared_keys.id_value
    from shared_keys
    inner join traits on shared_keys.label = traits.label
    where
        shared_keys.id_type = 'name' or traits.trait not in ('isin', 'country')
        or (shared_keys.id_type = 'ticker' and traits.trait = 'isin')
    group by shared_keys.id_type, shared_keys.id_value, traits.trait
    having count(distinct traits.trait_value) > 1 and count(distinct traits.label) > 1
),

offers as (
    select
        shared_keys.label,
        shared_keys.id_type,
        min(shared_keys.label) over (partition by shared_keys.id_type, shared_keys.id_value) as joined_label
    from shared_keys
    anti join disagreements
        on shared_keys.id_type = disagreements.id_type and shared_keys.id_value = disagreements.id_value
),

moves as (
    select label, min(joined_label) as joined_label, min_by(id_type, joined_label || id_type) as route
    from offers
    where label not like '1%' and label != joined_label
    group by label
),

moved as (
    select
        linked.party_id,
        linked.label as first_label,
        coalesce(second_move.joined_label, first_move.joined_label, linked.label) as label,
        first_move.route
    from {{ ref('int_parties_linked') }} as linked
    left join moves as first_move on linked.label = first_move.label
    left join moves as second_move on first_move.joined_label = second_move.label
),

-- Two weak links in a row must not join what one could not.
overreaching as (
    select moved.label
    from moved
    inner join traits on moved.first_label = traits.label
    where traits.trait = 'lei'
    group by moved.label
    having count(distinct traits.trait_value) > 1 and count(distinct traits.label) > 1
),

labelled as (
    select
        moved.party_id,
        case when overreaching.label is null then moved.label else moved.first_label end as label,
        case when overreaching.label is null then moved.route end as weak_route
    from moved
    left join overreaching on moved.label = overreaching.label
)

select
    party_id,
    weak_route,
    regexp_replace(label, '^(1plain:|2holdings:|3|4)', '') as issuer_id,
    bool_or(party_id not like 'holdings:%') over (partition by label) as is_in_data
from labelled
