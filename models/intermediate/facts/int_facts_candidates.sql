{{ config(materialized='view') }}

-- Every usable value of every source, by investee.

with fund_isins as (
    select security_id, min(isin) as isin
    from {{ ref('int_securities_described') }}
    where asset_class in ('fund', 'structured')
    group by security_id
),

-- The investee that each row of an issuer or fund extract describes.
records as (
    select issuers.load_id, issuers.source_row, 'issuer:' || parties.issuer_id as investee_id
    from {{ ref('int_records_attributed') }} as issuers
    inner join {{ ref('int_parties_resolved') }} as parties on issuers.party_id = parties.party_id
    union all
    select
        funds.load_id, funds.source_row,
        'fund:' || coalesce(fund_isins.isin, funds.isin, fund_isins.security_id, funds.security_id)
    from {{ ref('int_records_keyed') }} as funds
    left join fund_isins on upper(funds.security_id) = upper(fund_isins.security_id)
    where funds.subject = 'fund'
),

extracts as (
    select
        case
            when extracted.subject = 'country' then 'country:' || extracted.country
            else records.investee_id
        end as investee_id,
        extracted.source, extracted.field, extracted.fact_date, extracted.type, extracted.number_value,
        extracted.text_value, extracted.currency, extracted.quality, extracted.pcaf_score, extracted.load_id,
        extracted.source_row, extracted.extract_date, extracted.precedence
    from {{ ref('int_cells_checked') }} as extracted
    left join records on extracted.load_id = records.load_id and extracted.source_row = records.source_row
    where
        extracted.problem is null
        and not (
            extracted.field in (
                'evic', 'market_cap', 'share_price', 'shares_outstanding', 'total_capital', 'asset_value', 'fund_nav'
            )
            and extracted.number_value <= 0
        )
),

-- The list says how things stand on its date. A validated target also stood from the day that it was published.
sbti as (
    select load_id, source_row, as_of_date, as_of_date as fact_date, is_validated_1_5
    from {{ ref('stg_sbti__targets') }}
    union all
    select load_id, source_row, as_of_date, published_date as fact_date, is_validated_1_5
    from {{ ref('stg_sbti__targets') }}
    where is_validated_1_5 and published_date < as_of_date
),

candidates as (
    select * from extracts
    where investee_id is not null
    union all
    select
        'country:' || country, 'edgar', field, fact_date, 'number', number_value, null, null, 'estimated', null,
        load_id, source_row, fact_date as extract_date, 1
    from {{ ref('stg_edgar__emissions') }}
    union all
    select
        records.investee_id, 'sbti', 'has_sbti_1_5_target', sbti.fact_date, 'flag',
        case when sbti.is_validated_1_5 then 1e0 else 0e0 end, null, null, 'reported', null,
        sbti.load_id, sbti.source_row, sbti.as_of_date, case when sbti.is_validated_1_5 then 1 else 2 end
    from sbti
    inner join records on sbti.load_id = records.load_id and sbti.source_row = records.source_row
)

select
    *,
    {{ key_of('investee_id') }} as investee_key,
    {{ key_of('investee_id', 'source', 'field', 'fact_date') }} as fact_key
from candidates
