-- The resolution ladder: the first rung that leads to exactly one issuer decides.

with securities as (
    select * from {{ ref('int_securities_described') }}
    where has_issuer or has_underlying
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

countries as (
    select * from {{ ref('countries') }}
),

-- What is known of each issuer that a match by name or ticker must not contradict.
traits as (
    select
        directory.issuer_id,
        nullif({{ listed("case when directory.id_type = 'lei' then directory.id_value end") }}, '') as leis,
        nullif({{ listed("case when directory.id_type = 'country' then directory.id_value end") }}, '') as domiciles,
        nullif({{ listed('countries.country') }}, '') as isin_countries
    from directory
    left join countries on directory.id_type = 'isin' and substr(directory.id_value, 1, 2) = countries.alpha_2
    where directory.id_type in ('lei', 'country', 'isin')
    group by directory.issuer_id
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
    left join traits on directory.issuer_id = traits.issuer_id
    -- A bond is issued anywhere, but a share's ISIN tells where its company is.
    left join countries as share_country
        on
            case when coalesce(securities.asset_class, 'equity') = 'equity' then substr(securities.isin, 1, 2) end
            = share_country.alpha_2
    cross join {{ ref('stg_firm__settings') }} as settings
    where
        (rungs.rung <= 5 or settings.issuer_matching = 'full')
        -- A namesake with another LEI, or in another country, is another company.
        and (rungs.route != 'name' or coalesce(instr(traits.domiciles, securities.country) > 0, true))
        and (
            rungs.route not in ('name', 'ticker') or (
                coalesce(instr(traits.leis, securities.lei) > 0, true)
                and coalesce(
                    instr(nullif(concat_ws(', ', traits.domiciles, traits.isin_countries), ''), share_country.country)
                    > 0,
                    true
                )
            )
        )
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
