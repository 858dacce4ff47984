{{ config(materialized='ephemeral') }}

-- Where the data gives no sector, that of the holdings files serves: of the same date, else the last one given.

{% set digits = "regexp_extract(profiles.nace_code, '[0-9][0-9.,]*', 0)" %}

with held_sectors as (
    select investee_key, fact_date, text_value as sector
    from {{ ref('int_facts_completed') }}
    where field = 'holdings_sector'
),

last_sectors as (
    select investee_key, max_by(sector, fact_date) as sector
    from held_sectors
    group by investee_key
)

select
    profiles.profile_key,
    coalesce(profiles.sector, held_sectors.sector, last_sectors.sector) as sector,
    profiles.nace_section,
    -- A spreadsheet turns 06.10 into 6.1.
    case
        when {{ matches(digits, '^[0-9]([.,]|$)') }} then '0' || substr({{ digits }}, 1, 1)
        else nullif(substr({{ digits }}, 1, 2), '')
    end as nace_division
from {{ ref('int_investees_enriched') }} as profiles

left join held_sectors
    on profiles.investee_key = held_sectors.investee_key and profiles.data_date = held_sectors.fact_date
left join last_sectors on profiles.investee_key = last_sectors.investee_key
where profiles.investee_class = 'company' and profiles.is_held
