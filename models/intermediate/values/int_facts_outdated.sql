-- The day from which a value no longer serves, whatever the order of sources, because a newer one contradicts it or a
-- newer report has taken the place of its own.

{% set day_number = days_between("date '2000-01-01'", 'fact_date') %}
{% set later = 'order by ' ~ day_number ~ ' range between 1 following and unbounded following' %}

with facts as (
    select * from {{ ref('int_facts') }}
    where source != 'override'
),

bounds as (
    select * from {{ ref('field_bounds') }}
),

adverse_flags as (
    select field from {{ ref('fields') }}
    where
        type = 'flag' and field not in (
            'has_sbti_1_5_target', 'is_access_to_medicine_leader', 'is_subject_to_energy_rules', 'meets_nzeb',
            'is_taxonomy_aligned'
        )
),

-- Within one source the newest value serves anyway.
contested_flags as (
    select field from facts
    where field in (select adverse_flags.field from adverse_flags)
    group by field
    having min(source) != max(source)
),

flags as (
    select
        investee_key, series_key, number_value,
        min(case when number_value = 1 then fact_date end) over (partition by investee_key, field {{ later }})
            as outdated_on
    from facts
    where field in (select contested_flags.field from contested_flags)
),

-- What belongs together is one topic. A report on it is a date with a value that leads.
topics as (
    select
        investee_key, series_key, field, fact_date,
        case
            when field in {{ text_list(allocation_boxes()) }} then 'allocation'
            when field = 'fund_sfdr_article' then case when number_value = 6 then 'allocation' else field end
            when {{ is_taxonomy_kpi('field') }} then 'taxonomy'
            when field in ('esg_risk_score', 'esg_trend', 'esg_quartile') then 'rating'
            when field in ('country_risk_score', 'country_outlook', 'country_quartile') then 'country_rating'
            -- A new level does not say that the outlook has improved.
            when field = 'controversy_level' or (field = 'controversy_outlook' and text_value != 'negative')
                then 'controversy'
            when field like '%revenue_share' or field like 'reaches%limit' or field like '%year_before' then field
        end as topic,
        case
            when {{ is_taxonomy_kpi('field') }}
                then {{ matches('field', '(turnover|capex|opex)_share$') }} and coalesce(quality, '') != 'estimated'
            else not {{ matches('field', '_(trend|quartile|outlook)$') }}
        end as does_lead
    from facts
),

reports as (
    select
        investee_key, series_key,
        least(
            min(case when does_lead then fact_date end) over (partition by investee_key, topic {{ later }}),
            min(case when topic != 'taxonomy' then fact_date end) over (partition by investee_key, field {{ later }})
        ) as outdated_on
    from topics
    where topic is not null
),

-- Of a part and a whole that cannot both be true, the older goes.
clashes as (
    select
        parts.investee_key,
        case when parts.fact_date < wholes.fact_date then parts.series_key else wholes.series_key end as series_key,
        greatest(parts.fact_date, wholes.fact_date) as outdated_on
    from facts as parts
    inner join bounds on parts.field = bounds.part
    inner join facts as wholes on parts.investee_key = wholes.investee_key and bounds.whole = wholes.field
    where
        parts.fact_date != wholes.fact_date
        and {{ breaks_bound('parts.number_value', 'wholes.number_value', 'bounds') }}
),

-- A newer letter contradicts the digits of an older code, unless it is their letter in Rev. 2.1.
sections as (
    select codes.investee_key, codes.series_key, letters.fact_date as outdated_on
    from facts as codes
    inner join facts as letters on codes.investee_key = letters.investee_key and codes.fact_date < letters.fact_date
    where
        codes.field = 'nace_section_from_digits' and letters.field = 'nace_section' and codes.source = letters.source
        and ascii(upper(letters.text_value)) - ascii(codes.text_value)
        not between 0 and case when codes.text_value >= 'J' then 1 else 0 end
),

outdated as (
    select investee_key, series_key, outdated_on from flags
    where number_value = 0
    union all
    select * from reports
    union all
    select * from clashes
    union all
    select * from sections
)

select investee_key, series_key, min(outdated_on) as outdated_on
from outdated
where outdated_on is not null
group by investee_key, series_key
