{{ config(materialized='view') }}

-- Every loaded issuer in each sector that it belongs to, worldwide and again in its region, with its size.

with contexts as (
    select distinct data_key, data_date, {{ peers_key('data_key') }} as peers_key from {{ ref('int_snapshots') }}
),

issuers as (
    select
        contexts.data_key,
        known.data_key as peers_key,
        known.data_date,
        known.investee_key,
        case when {{ of_field('revenue') }} > 0 then {{ of_field('revenue') }} end as revenue_eur,
        {{ of_field('best_evic') }} as evic_eur,
        coalesce({{ of_field('revenue', 'is_late') }}, false) as is_revenue_late,
        {{ of_field('nace_digits', 'text_value') }} as digits,
        {{ of_field('sector', 'text_value') }} as sector,
        coalesce(
            {{ of_field('nace_section_from_digits', 'text_value') }},
            upper(substr({{ of_field('nace_section', 'text_value') }}, 1, 1))
        ) as nace_section
    from {{ ref('int_values') }} as known
    inner join contexts on known.data_key = contexts.peers_key and known.data_date = contexts.data_date
    where
        known.field in (
            'revenue', 'best_evic', 'nace_digits', 'sector', 'nace_section_from_digits',
            'nace_section'
        )
    group by contexts.data_key, known.data_key, known.data_date, known.investee_key
),

levels as (
    {% for level in range(1, 6) %}
        select {{ level }} as level {{ 'union all' if not loop.last }}
    {% endfor %}
),

grouped as (
    select
        issuers.*,
        levels.level,
        case
            when levels.level = 1 and length(issuers.digits) >= 4
                then 'NACE ' || substr(issuers.digits, 1, 2) || '.' || substr(issuers.digits, 3, 2)
            when levels.level = 2 and length(issuers.digits) >= 3
                then 'NACE ' || substr(issuers.digits, 1, 2) || '.' || substr(issuers.digits, 3, 1)
            when levels.level = 3 then 'NACE ' || substr(issuers.digits, 1, 2)
            when levels.level = 4 then issuers.sector
            when levels.level = 5 then 'NACE ' || issuers.nace_section
        end as peer_group
    from issuers
    cross join levels
),

reaches as (
    select false as is_regional
    union all
    select true as is_regional
),

placed as (
    select grouped.*, case when reaches.is_regional then countries.region end as region
    from grouped
    left join {{ ref('int_investees_named') }} as names on grouped.investee_key = names.investee_key
    left join {{ ref('countries') }} as countries on names.country = countries.country
    cross join reaches
    where not reaches.is_regional or countries.region is not null
)

select
    data_key, peers_key, data_date, investee_key, revenue_eur, evic_eur, is_revenue_late, level, region,
    concat_ws(', ', peer_group, region) as peer_group,
    {{ key_of('data_key', 'level', 'lower(peer_group)', 'region') }} as group_key
from placed
-- Companies that a file could not classify have nothing in common.
where
    lower(peer_group) not in ('', '-', '--', 'n/a', 'other', 'others', 'unknown', 'unclassified', 'not classified')
