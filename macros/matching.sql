{# The LEI that GLEIF's newest file gives to each ISIN of a relation, where it gives one only. #}
{% macro leis_of(isins) -%}
    select isin, min(lei) as lei
    from (
        select mapped.* from {{ ref('stg_gleif__isins') }} as mapped
        semi join {{ isins }} as wanted on mapped.isin = wanted.isin
        qualify mapped.load_id = max(mapped.load_id) over (partition by mapped.isin)
    ) as newest
    group by isin
    having min(lei) = max(lei)
{%- endmacro %}

{#
    Where each rung of int_securities_keyed leads, given a relation of party_id, issuer_id and is_in_data. One row per
    security and rung with a hit. An issuer that is only on lists never makes one with figures ambiguous.
#}
{% macro ladder_hits(parties) -%}
    {%- set domicile = "case when directory.id_type = 'country' then directory.id_value end" %}
    with identifiers as (
        select identifiers.*, parties.issuer_id
        from {{ ref('int_parties_identified') }} as identifiers
        inner join {{ parties }} as parties on identifiers.party_id = parties.party_id
        where parties.is_in_data
        -- The firm's own word on an LEI or ISIN wins over a vendor's.
        qualify
            identifiers.id_type not in ('lei', 'isin') or identifiers.source = 'plain'
            or not bool_or(identifiers.source = 'plain') over (partition by identifiers.id_type, identifiers.id_value)
    ),

    directory as (
        select distinct
            issuer_id,
            case when id_type in ('issuer_id', 'party') then upper(id_value) else id_value end as id_value,
            case
                when id_type = 'issuer_id' and source = 'plain' then 'plain_id'
                when id_type = 'issuer_id' and source = 'holdings' then 'holdings_id'
                else id_type
            end as id_type
        from identifiers
        -- The SBTi's row numbers are nobody's issuer ids.
        where not (source = 'sbti' and id_type = 'issuer_id')
    ),

    -- What is known of each issuer that a match by name or ticker must not contradict.
    known as (
        select
            directory.issuer_id,
            nullif({{ listed("case when directory.id_type = 'any_lei' then directory.id_value end") }}, '') as leis,
            nullif({{ listed(domicile) }}, '') as domiciles,
            nullif({{ listed('coalesce(' ~ domicile ~ ', countries.country)') }}, '') as countries,
            not bool_or(directory.id_type = 'has_figures') as is_list,
            bool_or(directory.id_type = 'name') as has_name
        from directory
        left join {{ ref('countries') }} as countries
            on case when directory.id_type = 'isin' then substr(directory.id_value, 1, 2) end = countries.alpha_2
        group by directory.issuer_id
    ),

    found as (
        select rungs.security_key, rungs.rung, rungs.route, rungs.is_weak, rungs.is_share, known.*
        from {{ ref('int_securities_keyed') }} as rungs
        inner join directory on rungs.id_type = directory.id_type and rungs.id_value = directory.id_value
        inner join known on directory.issuer_id = known.issuer_id
        -- A namesake with another LEI, or in another country, is another company.
        where
            coalesce(instr(
                case rungs.id_type when 'name' then known.domiciles when 'bare_name' then known.countries end,
                rungs.country
            ) > 0, true)
            and (
                rungs.route not in ('name', 'ticker') or (
                    coalesce(instr(known.leis, rungs.lei) > 0, true)
                    and coalesce(instr(known.countries, rungs.share_country) > 0, true)
                )
            )
        qualify not known.is_list or bool_and(known.is_list) over (partition by rungs.security_key, rungs.rung)
    )

    select
        security_key, rung, route, is_weak, is_share, is_list,
        min(issuer_id) as issuer_id,
        min_by(has_name, issuer_id) as has_name,
        -- Rows for two classes of shares that GLEIF gives one LEI are one company.
        count(*) = 1 or route = 'gleif' as is_unique
    from found
    group by security_key, rung, route, is_weak, is_share, is_list
{%- endmacro %}
