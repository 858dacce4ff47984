{{ config(materialized='view') }}

-- The firm's own id of an issuer comes first, then an LEI, then an ISIN, and a vendor's id last.

with codes as (
    select
        identifiers.id_type, identifiers.id_value, 'issuer:' || parties.issuer_id as investee_id,
        case
            when identifiers.id_type = 'lei' then 2
            when identifiers.id_type = 'isin' then 4
            when identifiers.source in ('plain', 'holdings') then 1
            else 5
        end as precedence
    from {{ ref('int_parties_identified') }} as identifiers
    inner join {{ ref('int_parties_resolved') }} as parties on identifiers.party_id = parties.party_id
    where identifiers.id_type in ('issuer_id', 'lei', 'isin')
    {% for code in ['isin', 'lei'] %}
        union all
        select '{{ code }}', described.{{ code }}, resolved.investee_id, 3
        from {{ ref('int_securities_described') }} as described
        inner join {{ ref('int_securities_resolved') }} as resolved on described.security_key = resolved.security_key
        where resolved.investee_class not in ('cash', 'derivative')
    {% endfor %}
),

engagements as (
    select * from {{ ref('stg_firm__engagements') }}
),

named as (
    select
        load_id, source_row,
        {{ each_cell({'issuer_id': 'issuer_id', 'lei': 'lei', 'isin': 'isin'}, 'id_type', 'id_value') }}
    from engagements
),

matches as (
    select named.load_id, named.source_row, codes.investee_id
    from named
    inner join codes on named.id_type = codes.id_type and upper(named.id_value) = upper(codes.id_value)
    qualify
        row_number() over (partition by named.load_id, named.source_row order by codes.precedence, codes.investee_id)
        = 1
),

indicators as (
    select metric_id, indicator_id from {{ ref('pai_metrics') }}
)

select
    engagements.source_file, engagements.source_row, engagements.action, engagements.outcome,
    engagements.date as engaged_on,
    coalesce(indicators.indicator_id, engagements.metric_id) as indicator_id,
    coalesce(matches.investee_id, engagements.issuer_id, engagements.lei, engagements.isin) as investee_id,
    matches.investee_id is not null as is_matched
from engagements
left join matches on engagements.load_id = matches.load_id and engagements.source_row = matches.source_row
left join indicators on engagements.metric_id = indicators.metric_id
