-- The resolution ladder: the first rung that leads to exactly one issuer decides.

with securities as (
    select * from {{ ref('int_securities_described') }}
    where has_issuer
),

identifiers as (
    select identifiers.*, parties.issuer_id
    from {{ ref('int_parties_identified') }} as identifiers
    inner join {{ ref('int_parties_resolved') }} as parties on identifiers.party_id = parties.party_id
    where parties.is_in_data
    -- The firm's own word on an LEI or ISIN wins over a vendor's.
    qualify
        identifiers.id_type not in ('lei', 'isin') or identifiers.source = 'plain'
        or not bool_or(identifiers.source = 'plain') over (partition by identifiers.id_type, identifiers.id_value)
),

directory as (
    select distinct
        issuer_id,
        id_value,
        case
            when id_type = 'issuer_id' and source = 'plain' then 'plain_id'
            when id_type = 'issuer_id' and source = 'holdings' then 'holdings_id'
            else id_type
        end as id_type
    from identifiers
    -- The SBTi's row numbers are nobody's issuer ids.
    where not (source = 'sbti' and id_type = 'issuer_id')
),

domiciles as (
    select issuer_id, {{ listed('id_value') }} as countries
    from directory
    where id_type = 'country'
    group by issuer_id
),

rungs as (
    select security_key, 1 as rung, 'issuer_id' as route, 'plain_id' as id_type, given_issuer_id as id_value
    from securities
    union all
    select security_key, 2, 'issuer_id', 'issuer_id', given_issuer_id from securities
    union all
    select security_key, 3, 'lei', 'lei', lei from securities
    union all
    select security_key, 4, 'isin', 'isin', coalesce(isin, security_id) from securities
    union all
    select security_key, 5, 'issuer_id', 'holdings_id', given_issuer_id from securities
    union all
    select security_key, 6, 'cusip_prefix', 'cusip_prefix', {{ cusip_prefix('isin', 'cusip') }} from securities
    union all
    select security_key, 7, 'ticker', 'ticker', upper(ticker) || ' ' || country from securities
    union all
    select security_key, 8, 'name', 'name', {{ name_key('coalesce(issuer_name, name)') }} from securities
),

hits as (
    select
        rungs.security_key,
        rungs.rung,
        rungs.route,
        min(directory.issuer_id) as issuer_id,
        count(*) = 1 as is_unique
    from rungs
    inner join directory on rungs.id_type = directory.id_type and rungs.id_value = directory.id_value
    inner join securities on rungs.security_key = securities.security_key
    left join domiciles on directory.issuer_id = domiciles.issuer_id
    cross join {{ ref('stg_firm__settings') }} as settings
    where
        (rungs.rung <= 5 or settings.issuer_matching = 'full')
        -- A namesake in another country is another company.
        and (rungs.route != 'name' or coalesce(instr(domiciles.countries, securities.country) > 0, true))
    group by rungs.security_key, rungs.rung, rungs.route
)

select
    security_key,
    case when is_unique then issuer_id end as issuer_id,
    case when is_unique then route else 'ambiguous_' || route end as match_route,
    min(case when is_unique and rung <= 4 then issuer_id end) over (partition by security_key)
    != max(case when is_unique and rung <= 4 then issuer_id end) over (partition by security_key)
        as do_routes_disagree
from hits
qualify row_number() over (partition by security_key order by is_unique desc, rung) = 1
