-- For each date of data, the subsidiaries that have none of their own, each with the nearest parent that has some.

with dates as (
    select distinct data_key, data_date, oldest_fact_date, newest_fact_date from {{ ref('int_snapshots') }}
),

records as (
    select records.*, parties.issuer_id
    from {{ ref('int_records_attributed') }} as records
    inner join {{ ref('int_parties_resolved') }} as parties on records.party_id = parties.party_id
    cross join {{ ref('stg_firm__settings') }} as settings
    where settings.inherit_parent_data and settings.issuer_matching = 'full'
),

named_parents as (
    select issuer_id, parent_party_id as party_id, 1 as distance, as_of_date from records
    where parent_party_id is not null
    union distinct
    select issuer_id, ultimate_parent_party_id as party_id, 9 as distance, as_of_date from records
    where ultimate_parent_party_id is not null
),

links as (
    select named_parents.issuer_id, parties.issuer_id as parent_id, named_parents.distance, named_parents.as_of_date
    from named_parents
    left join {{ ref('int_parties_resolved') }} as parties on named_parents.party_id = parties.party_id
),

-- A parent holds from its date until a later row names another, which may be unknown or the issuer itself. Unlike a
-- field, it is never taken from the months after a statement's year, in which the company may have been bought.
links_in_force as (
    select dates.data_key, links.*
    from links
    inner join dates on links.as_of_date <= dates.data_date
    where
        links.issuer_id in (
            select others.issuer_id from links as others
            where others.issuer_id != others.parent_id
        )
    qualify
        row_number() over (
            partition by dates.data_key, links.issuer_id, links.distance
            order by links.as_of_date desc, links.parent_id nulls last
        ) = 1
),

parents as (
    select * from links_in_force
    where issuer_id != parent_id
),

ancestors as (
    select data_key, issuer_id, parent_id, distance from parents
    union all
    select parents.data_key, parents.issuer_id, grandparents.parent_id, parents.distance + grandparents.distance
    from parents
    inner join parents as grandparents
        on parents.data_key = grandparents.data_key and parents.parent_id = grandparents.issuer_id
    where parents.issuer_id != grandparents.parent_id
    union all
    -- GLEIF's parents come after those that a source names, and not where one says that the issuer stands alone.
    select dates.data_key, gleif.issuer_id, gleif.parent_id, 100 + gleif.distance
    from {{ ref('int_issuers_consolidated') }} as gleif
    inner join dates on dates.data_date between gleif.first_date and gleif.last_date
    anti join links_in_force as stated
        on
            dates.data_key = stated.data_key and gleif.issuer_id = stated.issuer_id
            and stated.issuer_id = stated.parent_id
),

relatives as (
    select issuer_id from ancestors
    union distinct
    select parent_id as issuer_id from ancestors
),

-- A classification or a place on a list is not data in this sense. An exclusion is, or its parent would hide it.
data_dates as (
    select distinct relatives.issuer_id, facts.fact_date
    from relatives
    inner join {{ ref('int_facts_delivered') }} as facts
        on {{ key_of("'issuer:' || relatives.issuer_id") }} = facts.investee_key
    where
        facts.field not in ('sector', 'nace_code', 'nace_section', 'has_sbti_1_5_target', 'access_to_medicine_rank')
        and not (facts.field = 'is_excluded' and facts.number_value = 0)
),

with_data as (
    select dates.data_key, data_dates.issuer_id, min(data_dates.fact_date) > max(dates.data_date) as is_late
    from data_dates
    inner join dates on data_dates.fact_date between dates.oldest_fact_date and dates.newest_fact_date
    group by dates.data_key, data_dates.issuer_id
)

select
    ancestors.data_key,
    {{ key_of("'issuer:' || ancestors.issuer_id") }} as investee_key,
    {{ key_of("'issuer:' || ancestors.parent_id") }} as parent_key,
    'issuer:' || ancestors.parent_id as parent_investee_id
from ancestors
inner join with_data as inherited
    on ancestors.data_key = inherited.data_key and ancestors.parent_id = inherited.issuer_id
left join with_data as own on ancestors.data_key = own.data_key and ancestors.issuer_id = own.issuer_id
where own.issuer_id is null or (own.is_late and not inherited.is_late)
qualify
    row_number() over (
        partition by ancestors.data_key, ancestors.issuer_id
        order by inherited.is_late, ancestors.distance, ancestors.parent_id
    ) = 1
