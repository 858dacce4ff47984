-- A name and a country for every investee, from its data where it has any and else from its securities.

with candidates as (
    select
        'issuer:' || parties.issuer_id as investee_id,
        records.name,
        records.country,
        case when records.source = 'plain' then 1 when records.source != 'sbti' then 2 else 3 end as precedence,
        records.as_of_date
    from {{ ref('int_records_attributed') }} as records
    inner join {{ ref('int_parties_resolved') }} as parties on records.party_id = parties.party_id
    union all
    select
        securities.investee_id,
        case
            when securities.investee_class = 'derivative' then 'Derivatives'
            when securities.investee_class = 'cash' or securities.match_route = 'country' then null
            else coalesce(securities.issuer_name, securities.name)
        end as name,
        case when securities.investee_class not in ('cash', 'derivative') then securities.country end as country,
        4 as precedence,
        null as as_of_date
    from {{ ref('int_securities_resolved') }} as securities
    union all
    select 'country:' || country, name, country, 5, null
    from {{ ref('countries') }}
    union all
    select 'other:' || portfolio_id, 'Unlisted part of ' || name, null, 5, null
    from {{ ref('int_portfolios_classified') }}
    union all
    select 'cash', 'Cash', null, 5, null
)

select distinct
    investee_id,
    {{ key_of('investee_id') }} as investee_key,
    coalesce(
        first_value(name) over (partition by investee_id order by name is null, precedence, as_of_date desc, name),
        substr(investee_id, instr(investee_id, ':') + 1)
    ) as investee_name,
    first_value(country) over (
        partition by investee_id order by country is null, precedence, as_of_date desc, country
    ) as country
from candidates
