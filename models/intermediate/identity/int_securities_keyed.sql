-- The resolution ladder: what each security is looked up by, rung by rung.

with described as (
    select * from {{ ref('int_securities_described') }}
    where has_issuer or has_underlying
),

gleif as (
    {{ leis_of('described') }}
),

securities as (
    select
        described.*,
        coalesce(described.lei, gleif.lei) as any_lei,
        coalesce(described.asset_class, 'equity') = 'equity' as is_share
    from described
    -- A derivative's own ISIN would lead to the bank that wrote it.
    left join gleif on described.isin = gleif.isin and coalesce(described.asset_class, '') != 'derivative'
),

-- A name is worked on once, however many descriptions have it.
names as (
    select name, {{ name_key('name') }} as name_key, {{ bare_name_key('name') }} as bare_name_key
    from (
        select name from described
        union distinct
        select issuer_name from described
    ) as written
),

rungs as (
    select security_key, 1 as rung, 'issuer_id' as route, 'plain_id' as id_type, upper(given_issuer_id) as id_value
    from securities
    union all
    -- An issuer without an id of the firm's can be named as the marts name it, such as msci:IID000000002123456.
    select security_key, 0, 'issuer_id', 'party', upper(given_issuer_id) from securities
    union all
    select security_key, 2, 'issuer_id', 'issuer_id', upper(given_issuer_id) from securities
    union all
    select security_key, 3, 'lei', 'lei', lei from securities
    union all
    select security_key, 4, 'isin', 'isin', coalesce(isin, upper(security_id)) from securities
    union all
    select security_key, 5, 'issuer_id', 'holdings_id', upper(given_issuer_id) from securities
    union all
    select security_key, 6, 'gleif', 'any_lei', any_lei from securities
    union all
    select security_key, 7, 'cusip_prefix', 'cusip_prefix', {{ cusip_prefix('isin', 'cusip') }} from securities
    union all
    select security_key, 8, 'ticker', 'ticker', upper(ticker) || ' ' || country from securities
    union all
    select securities.security_key, 9, 'name', 'name', names.name_key
    from securities
    inner join names on coalesce(securities.issuer_name, securities.name) = names.name
    union all
    select securities.security_key, 10, 'name', 'bare_name', names.bare_name_key
    from securities
    inner join names on securities.issuer_name = names.name
    union all
    select securities.security_key, 11, 'name', 'bare_name', names.bare_name_key
    from securities
    inner join names on securities.name = names.name
)

select
    rungs.*,
    rungs.rung > 6 as is_weak,
    securities.is_share,
    securities.any_lei as lei,
    securities.country,
    share_country.country as share_country
from rungs
inner join securities on rungs.security_key = securities.security_key
-- A bond is issued anywhere, but a share's ISIN tells where its company is.
left join {{ ref('countries') }} as share_country
    on case when securities.is_share then substr(securities.isin, 1, 2) end = share_country.alpha_2
cross join {{ ref('stg_firm__settings') }} as settings
where rungs.id_value is not null and (rungs.rung <= 6 or settings.issuer_matching = 'full')
