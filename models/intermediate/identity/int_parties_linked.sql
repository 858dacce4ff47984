-- Parties that share an id, LEI or ISIN are one issuer. Each round passes the lowest label one link further. The
-- firm's own issuers keep their labels, so two of them never merge.

{% set rounds = 4 %}

with identifiers as (
    select * from {{ ref('int_parties_identified') }}
),

own_labels as (
    select distinct
        party_id,
        party_id like 'plain:%' and own_id is not null as is_fixed,
        case
            when own_id is null then '4'
            when party_id like 'plain:%' then '1'
            when party_id like 'holdings:%' then '2'
            else '3'
        end || party_id as label
    from identifiers
),

links as (
    select party_id, id_type, {{ key_of('id_type', 'id_value') }} as link_key
    from identifiers
    where
        id_type in ('lei', 'isin')
        -- Two sources may use the same short id for different companies; MSCI's ids are theirs alone.
        or (id_type = 'issuer_id' and {{ matches('id_value', '^IID[0-9]+$') }})
    -- An identifier that a source gives to two of its issuers links neither.
    qualify count(own_id) over (partition by source, id_type, id_value) <= 1
),

-- A party that has the ISIN of one of the firm's issuers is that issuer, whatever LEI it gives.
anchors as (
    select links.party_id, min(own_labels.label) as label
    from links
    inner join links as others on links.link_key = others.link_key
    inner join own_labels on others.party_id = own_labels.party_id
    where links.id_type = 'isin' and own_labels.is_fixed
    group by links.party_id
),

labels_0 as (
    select
        own_labels.party_id,
        own_labels.is_fixed or anchors.label is not null as is_fixed,
        case when own_labels.is_fixed then own_labels.label else coalesce(anchors.label, own_labels.label) end as label
    from own_labels
    left join anchors on own_labels.party_id = anchors.party_id
),

{% for round in range(1, rounds + 1) %}
    offers_{{ round }} as (
        select
            labels.party_id,
            labels.is_fixed,
            case
                when labels.is_fixed or links.link_key is null then labels.label
                else min(labels.label) over (partition by links.link_key)
            end as label
        from labels_{{ round - 1 }} as labels
        left join links on labels.party_id = links.party_id
    ),

    labels_{{ round }} as (
        select party_id, is_fixed, min(label) as label
        from offers_{{ round }}
        group by party_id, is_fixed
    ){{ ',' if not loop.last }}
{% endfor %}

select party_id, label
from labels_{{ rounds }}
