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

traits as (
    select distinct
        label,
        case when id_type = 'issuer_id' then 'id in ' || source else id_type end as trait,
        case when id_type = 'isin' then substr(id_value, 1, 2) else id_value end as trait_value
    from identifiers
    where id_type in ('issuer_id', 'lei', 'isin', 'country') and source != 'holdings'
),

disagreements as (
    select shared_keys.id_type, shared_keys.id_value
    from shared_keys
    inner join traits on shared_keys.label = traits.label
    where shared_keys.id_type = 'name' or traits.trait not in ('isin', 'country')
    group by shared_keys.id_type, shared_keys.id_value, traits.trait
    having count(distinct traits.trait_value) > 1 and count(distinct traits.label) > 1
),

offers as (
    select
        shared_keys.label,
        min(shared_keys.label) over (partition by shared_keys.id_type, shared_keys.id_value) as joined_label
    from shared_keys
    anti join disagreements
        on shared_keys.id_type = disagreements.id_type and shared_keys.id_value = disagreements.id_value
),

moves as (
    select label, min(joined_label) as joined_label
    from offers
    where label not like '1%'
    group by label
),

labelled as (
    select linked.party_id, coalesce(second_move.joined_label, first_move.joined_label, linked.label) as label
    from {{ ref('int_parties_linked') }} as linked
    left join moves as first_move on linked.label = first_move.label
    left join moves as second_move on first_move.joined_label = second_move.label
)

select
    party_id,
    regexp_replace(label, '^(1plain:|2holdings:|3|4)', '') as issuer_id,
    bool_or(party_id not like 'holdings:%') over (partition by label) as is_in_data
from labelled
