{{ config(materialized='view') }}

-- Values that follow by rule from others of the same source and date.

with facts as (
    {{ delivered_and_overridden() }}
),

-- A TPT gives the issuer's NACE code, which serves for the section where no source has either.
held_codes as (
    select
        securities.investee_key, 'holdings' as source, holdings.as_of_date as fact_date, holdings.load_id,
        holdings.source_row, substr({{ nace_in_rev_2('holdings.nace_code') }}, 1, 1) as nace_section
    from {{ ref('stg_firm__holdings') }} as holdings
    inner join {{ ref('int_securities_resolved') }} as securities on holdings.security_key = securities.security_key
    anti join facts
        on
            securities.investee_key = facts.investee_key and facts.field in ('nace_code', 'nace_section')
            and facts.source != 'override'
    where holdings.nace_code is not null and securities.investee_class = 'company'
    qualify
        row_number() over (
            partition by securities.investee_key, holdings.as_of_date
            order by length(holdings.nace_code) desc, holdings.nace_code, holdings.load_id, holdings.source_row
        ) = 1
),

-- The sector in a holdings or securities file serves where no source has one. The securities file wins, and then a
-- share's line: a bond's often says only "Corporate".
sector_lines as (
    select
        securities.investee_key,
        holdings.as_of_date as fact_date,
        coalesce(listed.sector, holdings.sector) as sector,
        case when listed.sector is not null then 1 when securities.asset_class = 'equity' then 2 else 3 end
            as preference,
        coalesce(listed.load_id, holdings.load_id) as load_id,
        min(coalesce(listed.source_row, holdings.source_row)) as source_row
    from {{ ref('stg_firm__holdings') }} as holdings
    inner join {{ ref('int_securities_resolved') }} as securities on holdings.security_key = securities.security_key
    left join {{ ref('stg_firm__securities') }} as listed
        on securities.security_id = listed.security_id and listed.sector is not null
    where coalesce(listed.sector, holdings.sector) is not null and securities.investee_class = 'company'
    group by 1, 2, 3, 4, 5
),

dated_sectors as (
    select * from sector_lines
    qualify
        row_number() over (partition by investee_key, fact_date order by preference, sector, load_id, source_row) = 1
),

-- It does not expire, so only its changes are kept.
held_sectors as (
    select * from dated_sectors
    qualify sector is distinct from lag(sector) over (partition by investee_key order by fact_date)
),

nace_parts as (
    select
        *,
        regexp_extract(upper(text_value), '^([A-V])([^A-Z]|$)', 1) as letter,
        regexp_extract(text_value, '[0-9][0-9.,]*', 0) as digits
    from facts
    where field = 'nace_code' or (source = 'override' and field = 'nace_section')
),

nace as (
    select
        *,
        -- A spreadsheet turns 06.10 into 6.1.
        case when {{ matches('digits', '^[0-9]([.,]|$)') }} then '0' else '' end
        || replace(replace(digits, '.', ''), ',', '') as code
    from nace_parts
),

inferred as (
    -- Letters differ between NACE Rev. 2 and 2.1 and divisions do not, so the digits decide.
    select
        nace.investee_key, nace.source, nace.fact_date, nace.quality, nace.load_id, nace.source_row,
        -- A corrected letter must beat the sources' digits.
        case when nace.code = '' and nace.source != 'override' then 'nace_section' else 'nace_section_from_digits' end
            as field,
        cast(null as double) as number_value,
        case when nace.code = '' then nullif(nace.letter, '') else sections.nace_section end as text_value,
        1 as precedence
    from nace
    left join {{ ref('nace_sections') }} as sections
        on try_cast(substr(nace.code, 1, 2) as int) between sections.first_division and sections.last_division
    union all
    select investee_key, source, fact_date, null, load_id, source_row, 'nace_section', null, nace_section, 1
    from held_codes
    union all
    select investee_key, 'holdings', fact_date, null, load_id, source_row, 'sector', null, sector, 1
    from held_sectors
    union all
    select investee_key, source, fact_date, quality, load_id, source_row, 'nace_digits', null, code, 1
    from nace
    where length(code) >= 2
    union all
    -- As a source of its own, this comes after any source that states the flag.
    select
        investee_key, 'nace_of_' || source, fact_date, quality, load_id, source_row, 'produces_agrochemicals',
        case when code like '202%' then 1e0 when code not in ('', '20') then 0e0 end, null, 1
    from nace
    where source != 'override'
    union all
    -- Dated a year late, the score is chosen for each date as it stood a year before.
    select
        investee_key, source, {{ add_months('fact_date', 12) }}, quality, load_id, source_row,
        field || '_year_before', number_value, null, 1
    from facts
    where field in ('esg_risk_score', 'country_risk_score')
)

select
    investee_key, source, field, fact_date,
    case when text_value is null then 'number' else 'text' end as type,
    number_value, text_value,
    cast(null as string) as currency,
    quality, load_id, source_row, precedence
from inferred
where number_value is not null or text_value is not null or source = 'override'
