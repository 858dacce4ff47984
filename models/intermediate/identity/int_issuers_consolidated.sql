-- The parents in the data that GLEIF gives to each issuer that is held.

with held as (
    select distinct matched.issuer_id, rungs.lei
    from {{ ref('int_securities_matched') }} as matched
    inner join {{ ref('int_securities_keyed') }} as rungs on matched.security_key = rungs.security_key
    where rungs.route = 'gleif'
),

issuers as (
    select distinct identifiers.id_value as lei, parties.issuer_id
    from {{ ref('int_parties_identified') }} as identifiers
    inner join {{ ref('int_parties_resolved') }} as parties on identifiers.party_id = parties.party_id
    where identifiers.id_type = 'any_lei' and parties.is_in_data
)

select
    held.issuer_id, parents.issuer_id as parent_id, traced.first_date, traced.last_date,
    min(traced.distance) as distance
from held
inner join {{ ref('int_leis_traced') }} as traced on held.lei = traced.lei
inner join issuers as parents on traced.parent_lei = parents.lei
where held.issuer_id != parents.issuer_id
group by held.issuer_id, parents.issuer_id, traced.first_date, traced.last_date
