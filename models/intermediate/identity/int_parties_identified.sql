-- Every identifier of every party. Holdings that name an issuer_id beside an ISIN or LEI are a source of links too.
-- The type has_figures is no identifier: it names each load that gives the party more than a place on a list.

with records as (
    select distinct source, party_id, own_id, lei, isin, cusip, ticker, name, country
    from {{ ref('int_records_attributed') }}
    where party_id is not null
),

-- A cell may list several ISINs.
isins as (
    select source, party_id, own_id, lei, {{ each_match('isin', '[A-Z0-9][A-Z0-9_-]+') }} as isin
    from records
),

gleif as (
    {{ leis_of('isins') }}
),

-- An LEI that is only GLEIF's finds an issuer, and joins none: two rows of one source may be two classes of shares.
delivered as (
    select source, party_id, own_id, 'party' as id_type, party_id as id_value from records
    union distinct
    select source, party_id, own_id, 'issuer_id', own_id as id_value from records
    union distinct
    select source, party_id, own_id, 'lei', lei from records
    union distinct
    select source, party_id, own_id, 'any_lei', lei from records
    union distinct
    select isins.source, isins.party_id, isins.own_id, 'any_lei', gleif.lei
    from isins
    inner join gleif on isins.isin = gleif.isin
    where isins.lei is null
    union distinct
    select source, party_id, own_id, 'isin', isin from isins
    union distinct
    select source, party_id, own_id, 'cusip_prefix', {{ cusip_prefix('isin', 'cusip') }} from records
    union distinct
    select source, party_id, own_id, 'cusip_prefix', {{ cusip_prefix('isin', "''") }} from isins
    union distinct
    select source, party_id, own_id, 'ticker', ticker || ' ' || country from records
    union distinct
    select source, party_id, own_id, 'name', {{ name_key('name') }} from records
    union distinct
    select source, party_id, own_id, 'bare_name', {{ bare_name_key('name') }} from records
    union distinct
    select source, party_id, own_id, 'country', country from records
    union distinct
    select source, party_id, own_id, 'has_figures', cast(load_id as string)
    from {{ ref('int_records_attributed') }}
    where party_id is not null and not is_list
),

declared_securities as (
    select
        securities.given_issuer_id as own_id,
        coalesce(plain.party_id, 'holdings:' || securities.given_issuer_id) as party_id,
        securities.lei,
        securities.isin
    from {{ ref('int_securities_described') }} as securities
    left join delivered as plain
        on plain.id_type = 'party' and upper('plain:' || securities.given_issuer_id) = upper(plain.party_id)
    where securities.has_issuer and securities.given_issuer_id is not null
),

declared as (
    select party_id, own_id, 'issuer_id' as id_type, own_id as id_value from declared_securities
    union distinct
    select party_id, own_id, 'lei', lei from declared_securities
    union distinct
    select party_id, own_id, 'any_lei', lei from declared_securities
    union distinct
    select party_id, own_id, 'isin', isin from declared_securities
)

select source, party_id, own_id, id_type, id_value
from delivered
where id_value is not null
union all
select 'holdings' as source, declared.party_id, declared.own_id, declared.id_type, declared.id_value
from declared
where
    declared.id_value is not null
    -- Where the firm's issuer data gives an identifier to one issuer, a holding cannot give it to another.
    and not exists (
        select 1
        from delivered
        where
            delivered.source = 'plain' and delivered.own_id is not null and declared.party_id like 'plain:%'
            and delivered.id_type = declared.id_type and delivered.id_value = declared.id_value
    )
