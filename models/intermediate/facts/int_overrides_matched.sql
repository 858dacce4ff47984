-- Each override as a value of the source `override`, dated by its valid_from. One that cannot be read says why in
-- `problem`, and is then a blank, since the value that it corrects is known to be wrong.

with overrides as (
    select
        overrides.*, fields.subject, fields.type, fields.minimum, fields.maximum, fields.code_list,
        coalesce(fields.currency, overrides.currency) as value_currency
    from {{ ref('stg_firm__overrides') }} as overrides
    inner join {{ ref('stg_catalogue__fields') }} as fields on overrides.field = fields.field
),

-- A security's id stands for what the holdings say of it.
described as (
    select
        overrides.*,
        coalesce(overrides.issuer_id, securities.given_issuer_id) as known_id,
        coalesce(overrides.lei, securities.lei) as known_lei,
        coalesce(overrides.isin, securities.isin) as known_isin
    from overrides
    left join {{ ref('int_securities_described') }} as securities
        on upper(overrides.security_id) = upper(securities.security_id)
    qualify
        row_number() over (
            partition by overrides.load_id, overrides.source_row
            order by securities.given_issuer_id nulls last, securities.isin nulls last, securities.lei nulls last
        ) = 1
),

codes as (
    select load_id, source_row, 'issuer_id' as id_type, known_id as id_value, 1 as rung from described
    union all
    select load_id, source_row, 'lei', known_lei, 2 from described
    union all
    select load_id, source_row, 'isin', known_isin, 3 from described
),

-- The first code that leads to exactly one issuer. The firm's own ids come before the vendors'.
issuers as (
    select codes.load_id, codes.source_row, min(parties.issuer_id) as issuer_id
    from codes
    inner join {{ ref('int_parties_identified') }} as identifiers
        on codes.id_type = identifiers.id_type and upper(codes.id_value) = upper(identifiers.id_value)
    inner join {{ ref('int_parties_resolved') }} as parties on identifiers.party_id = parties.party_id
    group by codes.load_id, codes.source_row, codes.rung, identifiers.source in ('plain', 'holdings')
    having min(parties.issuer_id) = max(parties.issuer_id)
    qualify
        row_number() over (
            partition by codes.load_id, codes.source_row
            order by codes.rung, identifiers.source in ('plain', 'holdings') desc
        ) = 1
),

decoded as (
    select
        described.*,
        case
            when described.subject = 'fund' then 'fund:' || coalesce(described.known_isin, described.security_id)
            when coalesce(described.issuer_id, described.isin, described.lei, described.security_id) is null
                then 'country:' || described.country
            else 'issuer:' || issuers.issuer_id
        end as investee_id,
        case
            when described.type = 'text' then null
            when words.word is not null or described.type = 'flag' then try_cast(words.value as double)
            else
                try_cast(replace(described.value, '%', '') as double)
                / case when instr(described.value, '%') > 0 then 100 else 1 end
        end as number_value,
        case
            when described.type != 'text' then null
            when described.code_list is not null then words.value
            when described.field like 'nace%' then {{ nace_in_rev_2('described.value') }}
            else described.value
        end as text_value
    from described
    left join issuers on described.load_id = issuers.load_id and described.source_row = issuers.source_row
    left join {{ ref('stg_catalogue__code_words') }} as words
        on described.code_list = words.code_list and lower(described.value) = words.word
),

checked as (
    select
        *,
        case
            when value is not null and number_value is null and text_value is null then 'is not understood'
            when number_value < minimum or number_value > maximum then 'is impossible'
        end as problem
    from decoded
)

select
    {{ key_of('investee_id') }} as investee_key,
    'override' as source, field, valid_from as fact_date, type,
    case when problem is null then number_value end as number_value,
    text_value,
    case when type in ('stock', 'flow') then value_currency end as currency,
    cast(null as string) as quality,
    load_id, source_row, investee_id, valid_until, problem
from checked
