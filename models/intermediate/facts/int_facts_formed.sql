{{ config(materialized='view') }}

-- Values formed from two others of the same source and date, by seeds/catalogue/field_formulas.csv.

with facts as (
    select * from {{ ref('int_facts_delivered') }}
    where not is_conflicting
),

formulas as (
    select * from {{ ref('field_formulas') }}
),

pairs as (
    select
        lefts.investee_key, lefts.source, formulas.field, lefts.fact_date, lefts.load_id, lefts.source_row,
        formulas.precedence,
        formulas.operation in ('part_of', 'rest_of', 'part_of_sum') as is_share,
        rights.type,
        rights.currency,
        case
            when formulas.operation = 'times' then lefts.number_value * rights.number_value
            when formulas.operation = 'plus' then lefts.number_value + rights.number_value
            when formulas.operation = 'part_of_sum'
                then lefts.number_value / nullif(lefts.number_value + rights.number_value, 0)
            when rights.number_value <= 0 or lefts.currency != rights.currency then null
            when formulas.operation = 'part_of' then lefts.number_value / rights.number_value
            when formulas.operation = 'rest_of' then 1 - lefts.number_value / rights.number_value
        end as number_value,
        {{ joint_quality('lefts.quality', 'rights.quality') }} as quality
    from facts as lefts
    inner join formulas on lefts.field = formulas.left_field
    inner join facts as rights
        on
            lefts.investee_key = rights.investee_key and lefts.source = rights.source
            and lefts.fact_date = rights.fact_date and formulas.right_field = rights.field
    where rights.field in (select formulas.right_field from formulas)
)

select
    investee_key, source, field, fact_date,
    case when is_share then 'number' else type end as type,
    number_value,
    cast(null as string) as text_value,
    case when not is_share then currency end as currency,
    quality, load_id, source_row, precedence
from pairs
where number_value between 0 and 1 or (not is_share and number_value is not null)
union all
-- Where a source has one direction of scope 3 alone, that is all of scope 3 that is known.
select
    investee_key, source, 'scope_3_tco2e' as field, fact_date, type, number_value, text_value, currency, quality,
    load_id, source_row, 2 as precedence
from facts
where field in ('scope_3_upstream_tco2e', 'scope_3_downstream_tco2e')
