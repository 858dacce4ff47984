-- The issuer of each party. Unless matching is exact, a CUSIP prefix, a ticker with its country or a name also joins
-- parties of different sources, provided that nothing known about them disagrees. Then each held security
-- joins what its own identifiers show to be one company.

with identifiers as (
    select identifiers.*, linked.label
    from {{ ref('int_parties_identified') }} as identifiers
    inner join {{ ref('int_parties_linked') }} as linked on identifiers.party_id = linked.party_id
),

all_keys as (
    select distinct identifiers.label, identifiers.id_type, identifiers.id_value
    from identifiers
    cross join {{ ref('stg_firm__settings') }} as settings
    where identifiers.id_type in ('cusip_prefix', 'ticker', 'name', 'bare_name') and settings.issuer_matching = 'full'
),

-- Those with figures are also compared among themselves, so that a namesake on a list does not keep them apart.
weak_keys as (
    select * from all_keys
    union all
    select label, id_type, id_value || ' with figures' from all_keys
    where label in (
        select identifiers.label from identifiers
        where identifiers.id_type = 'has_figures'
    )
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
    select label, 'row in ' || id_value as trait, label as trait_value from identifiers
    where id_type = 'has_figures'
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
        case
            -- A file that has a row for each class of shares has figures for each.
            when traits.trait like 'row in %' then shared_keys.id_type = 'bare_name'
            when traits.trait = 'country' then shared_keys.id_type in ('name', 'bare_name')
            when traits.trait = 'isin' then shared_keys.id_type != 'cusip_prefix'
            else true
        end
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
    select
        label, min(joined_label) as joined_label,
        min_by(replace(id_type, 'bare_', ''), joined_label || id_type) as route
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
),

grouped as (
    select
        party_id, weak_route, label as issuer_id,
        bool_or(party_id not like 'holdings:%') over (partition by label) as is_in_data
    from labelled
),

hits as (
    select * from ({{ ladder_hits('grouped') }}) as hits
    where is_unique
),

-- Of the issuers that a security leads to, the main one has figures, and a name or the id that the firm gave.
main_hits as (
    select * from hits
    qualify
        row_number() over (partition by security_key order by is_list, not (has_name or route = 'issuer_id'), rung) = 1
),

-- More data must not cost a match. So a list, or rows known only by a code, join the main issuer instead of taking the
-- security from it. A share's ISIN and its name also mean one company, which a bond's need not.
pairs as (
    select distinct hits.issuer_id as label, main_hits.issuer_id as main_label
    from hits
    inner join main_hits on hits.security_key = main_hits.security_key and hits.issuer_id != main_hits.issuer_id
    where
        (hits.is_list and (hits.rung < main_hits.rung or not hits.is_weak))
        or (not hits.has_name and hits.route in ('lei', 'isin', 'gleif'))
        or (hits.is_share and main_hits.route = 'isin' and hits.route = 'name')
),

sure_traits as (
    select distinct labelled.label, traits.trait, traits.trait_value
    from traits
    inner join moved on traits.label = moved.first_label
    inner join labelled on moved.party_id = labelled.party_id
    where traits.trait = 'lei' or traits.trait like 'id in %' or traits.trait like 'row in %'
),

own_traits as (
    select pairs.label, pairs.main_label, sure_traits.trait, sure_traits.trait_value
    from pairs
    inner join sure_traits on pairs.label = sure_traits.label
),

-- One key of both columns: on the trait alone, every issuer of a file would first meet every other.
contradicted as (
    select own.label, own.main_label
    from own_traits as own
    inner join sure_traits as main
        on {{ key_of('own.main_label', 'own.trait') }} = {{ key_of('main.label', 'main.trait') }}
    group by own.label, own.main_label, own.trait
    having not bool_or(own.trait_value = main.trait_value)
),

joining as (
    select pairs.label, min(pairs.main_label) as main_label
    from pairs
    anti join contradicted on pairs.label = contradicted.label and pairs.main_label = contradicted.main_label
    group by pairs.label
    having count(*) = 1
),

gathered as (
    select labelled.*, coalesce(second_join.main_label, first_join.main_label, labelled.label) as main_label
    from labelled
    left join joining as first_join on labelled.label = first_join.label
    left join joining as second_join on first_join.main_label = second_join.label
),

-- Two of the firm's own issuers never become one, even through a third.
named as (
    select
        party_id, weak_route,
        case
            when
                max(case when label like '1%' then label end) over (partition by main_label)
                != min(label) over (partition by main_label)
                then label
            when min(label) over (partition by main_label) like '1%' then min(label) over (partition by main_label)
            else main_label
        end as label
    from gathered
)

select
    party_id,
    weak_route,
    regexp_replace(label, '^(1plain:|2holdings:|3|4)', '') as issuer_id,
    bool_or(party_id not like 'holdings:%') over (partition by label) as is_in_data
from named
