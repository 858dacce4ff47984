-- Subsidiaries, the nearest parent that has data, and the period in which they have data of their own.

with records as (
    select records.*, parties.issuer_id
    from {{ ref('int_records_attributed') }} as records
    inner join {{ ref('int_parties_resolved') }} as parties on records.party_id = parties.party_id
    cross join {{ ref('stg_firm__settings') }} as settings
    where settings.inherit_parent_data and settings.issuer_matching = 'full'
),

named_parents as (
    select issuer_id, parent_party_id as party_id, 1 as distance, as_of_date from records
    union all
    select issuer_id, ultimate_parent_party_id as party_id, 9 as distance, as_of_date from records
),

parents as (
    select named_parents.issuer_id, parties.issuer_id as parent_id, named_parents.distance
    from named_parents
    inner join {{ ref('int_parties_resolved') }} as parties on named_parents.party_id = parties.party_id
    where named_parents.issuer_id != parties.issuer_id
    qualify
        row_number() over (
            partition by named_parents.issuer_id, named_parents.distance
            order by named_parents.as_of_date desc, parties.issuer_id
        ) = 1
),

ancestors as (
    select issuer_id, parent_id, distance from parents
    union all
    select parents.issuer_id, grandparents.parent_id, parents.distance + grandparents.distance as distance
    from parents
    inner join parents as grandparents on parents.parent_id = grandparents.issuer_id
    where parents.issuer_id != grandparents.parent_id
),

relatives as (
    select issuer_id from ancestors
    union distinct
    select parent_id as issuer_id from ancestors
),

-- A classification or a place on a list is not data in this sense.
periods as (
    select relatives.issuer_id, min(facts.fact_date) as first_date, max(facts.fact_date) as last_date
    from relatives
    inner join {{ ref('int_facts_delivered') }} as facts
        on {{ key_of("'issuer:' || relatives.issuer_id") }} = facts.investee_key
    where facts.field not in ('sector', 'nace_code', 'nace_section', 'has_sbti_1_5_target', 'access_to_medicine_rank')
    group by relatives.issuer_id
)

select
    ancestors.issuer_id,
    ancestors.parent_id,
    own.first_date as own_data_from,
    {{ add_months('own.last_date', 'settings.data_max_age_months') }} as own_data_until
from ancestors
inner join periods as inherited on ancestors.parent_id = inherited.issuer_id
left join periods as own on ancestors.issuer_id = own.issuer_id
cross join {{ ref('stg_firm__settings') }} as settings
qualify row_number() over (partition by ancestors.issuer_id order by ancestors.distance, ancestors.parent_id) = 1
