-- A party is an issuer as one source knows it: by the source's own id, else by the best identifier on the row.

with records as (
    select
        load_id, source_row, source, as_of_date, issuer_id, upper(lei) as lei, upper(isin) as isin,
        upper(cusip) as cusip, ticker, name, country, parent_issuer_id, ultimate_parent_issuer_id
    from {{ ref('int_records_keyed') }}
    where subject = 'issuer'
    union all
    select
        load_id, source_row, 'sbti' as source, as_of_date, sbti_id as issuer_id, lei, isin,
        null as cusip, null as ticker, name, country, null as parent_issuer_id, null as ultimate_parent_issuer_id
    from {{ ref('stg_sbti__targets') }}
)

select
    load_id,
    source_row,
    source,
    as_of_date,
    source || ':' || coalesce(
        issuer_id, 'isin:' || isin, 'lei:' || lei, 'cusip:' || cusip,
        'name:' || name || coalesce(':' || country, ''), 'ticker:' || ticker || coalesce(':' || country, '')
    ) as party_id,
    issuer_id as own_id,
    coalesce(lei, {{ if_lei('issuer_id') }}) as lei,
    coalesce(isin, {{ if_isin('issuer_id') }}) as isin,
    cusip,
    upper(ticker) as ticker,
    name,
    country,
    source || ':' || parent_issuer_id as parent_party_id,
    source || ':' || ultimate_parent_issuer_id as ultimate_parent_party_id
from records
