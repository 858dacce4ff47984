{{ config(materialized='view') }}

-- Values formed from two others of the same source and date, by seeds/catalogue/field_formulas.csv. A share that
-- its parts make impossible is null, and so blanks the ready-made one.

with given as (
    {{ delivered_and_overridden() }}
),

formulas as (
    select * from {{ ref('field_formulas') }}
),

fund_totals as (
    select {{ column_key('metric_id') }} as field from {{ ref('pai_metrics') }}
    where kind = 'owned_total'
),

partners as (
    select left_field as field, right_field as other_field from formulas
    union distinct
    select right_field, left_field from formulas
    union distinct
    select field, 'fund_nav' from fund_totals
    union distinct
    select 'fund_nav', field from fund_totals
),

-- A corrected part is paired with the other part as it then stood, which a source delivered or an override corrected.
borrowed as (
    select
        overrides.investee_key, overrides.source, others.field, overrides.fact_date, others.type, others.number_value,
        others.text_value, others.currency, others.quality, overrides.load_id, overrides.source_row
    from {{ ref('int_overrides_matched') }} as overrides
    inner join partners on overrides.field = partners.field
    inner join given as others on overrides.investee_key = others.investee_key and partners.other_field = others.field
    cross join {{ ref('stg_firm__settings') }} as settings
    where others.source != 'override' or others.fact_date = overrides.fact_date
    qualify
        row_number() over (
            partition by overrides.investee_key, overrides.fact_date, others.field
            order by
                others.fact_date > overrides.fact_date,
                {{ source_rank('others.source', "''", 'settings.source_priority') }},
                abs({{ days_between('others.fact_date', 'overrides.fact_date') }}), others.source, overrides.source_row
        ) = 1
        and others.source != 'override'
),

facts as (
    select * from given
    union all
    select * from borrowed
),

pairs as (
    select
        lefts.investee_key, lefts.source, formulas.field, lefts.fact_date, lefts.load_id, lefts.source_row,
        formulas.precedence,
        formulas.operation in ('part_of', 'rest_of', 'part_of_sum') as is_share,
        rights.type,
        rights.currency,
        case
            when formulas.operation = 'times' and rights.number_value >= 0
                then lefts.number_value * rights.number_value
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
    where rights.field in (select wholes.right_field from formulas as wholes)
),

directions as (
    select * from facts
    where field in ('scope_3_upstream_tco2e', 'scope_3_downstream_tco2e') and source != 'override'
)

select
    pairs.investee_key, pairs.source, pairs.field, pairs.fact_date,
    case when pairs.is_share then 'number' else pairs.type end as type,
    case when not pairs.is_share or pairs.number_value between 0 and 1 then pairs.number_value end as number_value,
    cast(null as string) as text_value,
    case when not pairs.is_share then pairs.currency end as currency,
    pairs.quality, pairs.load_id, pairs.source_row, pairs.precedence
from pairs
-- An amount from a corrected part fills a gap as any does, and must not replace what a source delivered.
anti join given
    on
        pairs.source = 'override' and pairs.precedence > 0 and pairs.investee_key = given.investee_key
        and pairs.field = given.field
where pairs.is_share or pairs.number_value is not null or pairs.source = 'override'
union all
-- There is no share of a whole of zero or less, such as a tax rate on a loss, even where one is delivered.
select
    facts.investee_key, facts.source, formulas.field, facts.fact_date, 'number', null, null, null, null, facts.load_id,
    facts.source_row, formulas.precedence
from facts
inner join formulas on facts.field = formulas.right_field
where formulas.operation = 'part_of' and facts.number_value <= 0
union all
-- A whole fund's tonnes, per million of the NAV that it had on their date.
select
    tonnes.investee_key, tonnes.source, tonnes.field || '_per_nav', tonnes.fact_date, 'per_stock',
    tonnes.number_value / navs.number_value * 1e6, null, navs.currency, tonnes.quality, tonnes.load_id,
    tonnes.source_row, 1
from facts as tonnes
cross join {{ ref('stg_firm__settings') }} as settings
inner join facts as navs on tonnes.investee_key = navs.investee_key and navs.field = 'fund_nav'
where
    tonnes.field in (select totals.field from fund_totals as totals)
    and (tonnes.source = 'override') = (navs.source = 'override')
    and abs({{ days_between('tonnes.fact_date', 'navs.fact_date') }}) <= settings.price_max_age_days
qualify
    row_number() over (
        partition by tonnes.investee_key, tonnes.source, tonnes.field, tonnes.fact_date
        order by
            abs({{ days_between('tonnes.fact_date', 'navs.fact_date') }}), navs.source != tonnes.source, navs.source,
            navs.fact_date
    ) = 1
union all
-- One direction of scope 3 takes the other's last value where there is one, and is then an estimate. Alone, it is a
-- source of its own, which comes after any that has the whole.
select
    directions.investee_key,
    case when earlier.field is null then 'one_direction_of_' else '' end || directions.source,
    'scope_3_tco2e', directions.fact_date, 'number',
    directions.number_value + coalesce(earlier.number_value, 0), null, null,
    case when earlier.field is null then directions.quality else 'estimated' end,
    directions.load_id, directions.source_row, 2
from directions
cross join {{ ref('stg_firm__settings') }} as settings
left join directions as earlier
    on
        directions.investee_key = earlier.investee_key and directions.source = earlier.source
        and directions.field != earlier.field
        and earlier.fact_date
        between {{ add_months('directions.fact_date', '-settings.data_max_age_months') }} and directions.fact_date
qualify
    row_number() over (
        partition by directions.investee_key, directions.source, directions.field, directions.fact_date
        order by earlier.fact_date desc
    ) = 1
