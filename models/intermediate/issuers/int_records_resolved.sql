-- The investee that each row of an issuer or fund extract describes.

with fund_isins as (
    select security_id, min(isin) as isin
    from {{ ref('int_securities_described') }}
    where asset_class in ('fund', 'structured')
    group by security_id
),

records as (
    select records.load_id, records.source_row, 'issuer:' || parties.issuer_id as investee_id
    from {{ ref('int_records_attributed') }} as records
    inner join {{ ref('int_parties_resolved') }} as parties on records.party_id = parties.party_id
    union all
    select
        funds.load_id,
        funds.source_row,
        'fund:' || coalesce(fund_isins.isin, funds.isin, funds.security_id) as investee_id
    from {{ ref('int_records_keyed') }} as funds
    left join fund_isins on funds.security_id = fund_isins.security_id
    where funds.subject = 'fund'
)

select *
from records
where investee_id is not null
