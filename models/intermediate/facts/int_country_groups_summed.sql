{{ config(materialized='view') }}

-- The GDP that goes with the emissions of one of EDGAR's country groups: the sum over the members that have one that
-- year. Without the largest member's there is no sum, since Andorra's GDP cannot carry Spain's emissions.

with members as (
    select *, {{ key_of("'country:' || country") }} as investee_key
    from {{ ref('edgar_groups') }}
),

gdp as (
    select facts.*, members.edgar_code, members.is_largest, year(facts.fact_date) as fact_year
    from {{ ref('int_facts_delivered') }} as facts
    inner join members on facts.investee_key = members.investee_key
    cross join {{ ref('stg_firm__settings') }} as settings
    left join {{ setting_rows(['source_priority_by_field']) }} as by_field
        on 'source_priority_by_field.' || facts.field = by_field.name
    where facts.field in ('gdp_usd', 'gdp_ppp_usd') and not facts.is_conflicting
    qualify
        row_number() over (
            partition by facts.investee_key, facts.field, year(facts.fact_date)
            order by
                {{ source_rank('facts.source', 'by_field.value', 'settings.source_priority') }},
                facts.source, facts.fact_date desc
        ) = 1
),

summed as (
    select *, {{ exact_sum('number_value', over='(partition by edgar_code, field, fact_year)') }} as group_gdp
    from gdp
)

select
    members.investee_key, summed.source, 'group_' || summed.field as field, summed.fact_date, summed.type,
    summed.group_gdp as number_value, summed.text_value, summed.currency, summed.quality, summed.load_id,
    summed.source_row, 1 as precedence
from summed
inner join members on summed.edgar_code = members.edgar_code
where summed.is_largest
