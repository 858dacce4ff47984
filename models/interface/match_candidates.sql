-- `issuer_id` is what a securities file must say to name the issuer: the firm's own id, else one source's party.

with records as (
    select distinct
        parties.issuer_id as investee, records.party_id, records.source, records.own_id, records.name, records.country,
        records.isin, records.is_list
    from {{ ref('int_records_attributed') }} as records
    inner join {{ ref('int_parties_resolved') }} as parties on records.party_id = parties.party_id
),

issuers as (
    select
        records.investee,
        coalesce(
            min(case when records.source = 'plain' then records.own_id end),
            min(case when not records.is_list then records.party_id end)
        ) as issuer_id,
        coalesce(min(records.country), min(countries.country)) as country
    from records
    left join {{ ref('countries') }} as countries on substr(records.isin, 1, 2) = countries.alpha_2
    group by records.investee
    having not bool_and(records.is_list)
)

select distinct issuers.issuer_id, issuers.country, records.name, {{ bare_name('records.name') }} as words
from issuers
inner join records on issuers.investee = records.investee
where records.name is not null
