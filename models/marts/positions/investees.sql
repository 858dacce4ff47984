-- Everyone whom the holdings or the data name, as last described.

with securities as (
    select resolved.investee_id, resolved.investee_class, case when described.has_issuer then described.lei end as lei
    from {{ ref('int_securities_resolved') }} as resolved
    inner join {{ ref('int_securities_described') }} as described on resolved.security_key = described.security_key
),

held as (
    select investee_id, min(investee_class) as investee_class, min(lei) as lei
    from securities
    group by investee_id
),

records as (
    select
        'issuer:' || parties.issuer_id as investee_id,
        records.lei,
        'issuer:' || parents.issuer_id as parent_investee_id,
        coalesce(records.parent_party_id, records.ultimate_parent_party_id) is not null as names_a_parent,
        records.source,
        records.as_of_date
    from {{ ref('int_records_attributed') }} as records
    inner join {{ ref('int_parties_resolved') }} as parties on records.party_id = parties.party_id
    left join {{ ref('int_parties_resolved') }} as parents
        on coalesce(records.parent_party_id, records.ultimate_parent_party_id) = parents.party_id
),

identified as (
    select distinct
        investee_id,
        first_value(lei) over (partition by investee_id order by lei is null, source != 'plain', as_of_date desc, lei)
            as lei,
        first_value(parent_investee_id) over (
            partition by investee_id order by names_a_parent desc, as_of_date desc, parent_investee_id nulls last
        ) as parent_investee_id
    from records
),

profiles as (
    select investee_key, sector, nace_section from {{ ref('int_investees_enriched') }}
    qualify
        row_number() over (partition by investee_key order by is_held desc, data_date desc, sector, nace_section)
        = 1
),

nace_codes as (
    select investee_key, text_value as nace_code
    from {{ ref('int_values_chosen') }}
    where field = 'nace_code'
    qualify row_number() over (partition by investee_key order by data_date desc, is_late, text_value) = 1
)

select
    names.investee_id,
    names.investee_name as name,
    case
        when held.investee_class is not null then held.investee_class
        when names.investee_id like 'issuer:%' then 'company'
        when names.investee_id like 'country:%' then 'sovereign'
        when names.investee_id = 'cash' then 'cash'
        else 'other'
    end as investee_class,
    coalesce(identified.lei, held.lei) as lei,
    profiles.sector,
    nace_codes.nace_code,
    profiles.nace_section,
    names.country,
    countries.name as country_name,
    nullif(identified.parent_investee_id, names.investee_id) as parent_investee_id
from {{ ref('int_investees_named') }} as names
left join held on names.investee_id = held.investee_id
left join identified on names.investee_id = identified.investee_id
left join profiles on names.investee_key = profiles.investee_key
left join nace_codes on names.investee_key = nace_codes.investee_key
left join {{ ref('countries') }} as countries on names.country = countries.country
