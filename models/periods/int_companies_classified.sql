{{ config(materialized='ephemeral') }}

{% set digits = "regexp_extract(profiles.nace_code, '[0-9][0-9.,]*', 0)" %}

select
    profiles.profile_key,
    profiles.sector,
    profiles.nace_section,
    -- A spreadsheet turns 06.10 into 6.1.
    case
        when {{ matches(digits, '^[0-9]([.,]|$)') }} then '0' || substr({{ digits }}, 1, 1)
        else nullif(substr({{ digits }}, 1, 2), '')
    end as nace_division
from {{ ref('int_investees_enriched') }} as profiles
where profiles.investee_class = 'company' and profiles.is_held
