-- A party is an issuer as one source knows it: by the source's own id, else by the best identifier on the row. Ids that
-- differ only in case are one. A list, such as one of exclusions or the SBTi's, marks issuers and has no figures.

with loads_with_figures as (
    select distinct load_id from {{ ref('int_columns_mapped') }}
    where type in ('number', 'stock', 'flow') and field != 'access_to_medicine_rank'
),

records as (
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
),

spellings as (
    select source, upper(issuer_id) as code, min(issuer_id) as issuer_id
    from records
    where issuer_id is not null
    group by source, upper(issuer_id)
)

select
    records.load_id,
    records.source_row,
    records.source,
    records.as_of_date,
    records.source || ':' || coalesce(
        own.issuer_id, 'isin:' || records.isin, 'lei:' || records.lei, 'cusip:' || records.cusip,
        'name:' || records.name || coalesce(':' || records.country, ''),
        'ticker:' || records.ticker || coalesce(':' || records.country, '')
    ) as party_id,
    own.issuer_id as own_id,
    coalesce(records.lei, {{ if_lei('own.code') }}) as lei,
    coalesce(records.isin, {{ if_isin('records.issuer_id') }}) as isin,
    records.cusip,
    upper(records.ticker) as ticker,
    records.name,
    records.country,
    records.source || ':' || coalesce(parent.issuer_id, records.parent_issuer_id) as parent_party_id,
    records.source || ':' || coalesce(ultimate.issuer_id, records.ultimate_parent_issuer_id)
        as ultimate_parent_party_id,
    loads_with_figures.load_id is null as is_list
from records
left join loads_with_figures on records.load_id = loads_with_figures.load_id
left join spellings as own on records.source = own.source and upper(records.issuer_id) = own.code
left join spellings as parent on records.source = parent.source and upper(records.parent_issuer_id) = parent.code
left join spellings as ultimate
    on records.source = ultimate.source and upper(records.ultimate_parent_issuer_id) = ultimate.code
