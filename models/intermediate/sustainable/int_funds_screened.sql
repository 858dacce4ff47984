-- A held fund without holdings counts at the asset allocation that it last reported.

{% set fields = allocation_boxes() %}

-- An older report's boxes are outdated. Those of a later one serve only where there is no report yet.
with boxes as (
    select * from {{ ref('int_values_chosen') }}
    where
        (field in {{ text_list(fields) }} or (field = 'fund_sfdr_article' and number_value = 6))
        and data_key in (
            select snapshots.data_key from {{ ref('int_snapshots') }} as snapshots
            where snapshots.is_judged
        )
    qualify
        rank() over (partition by data_key, investee_key order by case when is_late then fact_date end nulls first) = 1
),

reports as (
    select
        data_date as as_of_date,
        data_key,
        investee_key,
        -- An Article 6 fund promotes nothing, and has no boxes to fill.
        case when bool_and(field = 'fund_sfdr_article') then 0e0 else {{ of_field('promotes_share') }} end as promotes,
        {% for field in fields[1:] %}
            {{ of_field(field) }} as {{ field | replace('_share', '') }},
        {% endfor %}
        max(fact_date) as report_date,
        {{ listed('source') }} as source
    from boxes
    where number_value is not null
    group by data_date, data_key, investee_key
),

parts as (
    select
        *,
        coalesce(environmental, coalesce(aligned_environmental, 0) + coalesce(other_environmental, 0)) as e,
        coalesce(social, 0) as s
    from reports
),

wholes as (
    select
        *,
        case
            when sustainable is not null then sustainable
            when coalesce(environmental, aligned_environmental, other_environmental, social) is not null
                then least(e + s, 1)
            when promotes >= only_promoting then promotes - only_promoting
            when promotes = 0 then 0e0
        end as whole
    from parts
),

-- A sustainable investment promotes too, and parts that exceed their whole shrink to fit it.
fitted as (
    select
        *,
        greatest(coalesce(promotes, least(coalesce(whole, 0) + coalesce(only_promoting, 0), 1)), coalesce(whole, 0))
            as promoting_fraction,
        case when e + s > whole then whole / (e + s) else 1e0 end as scale
    from wholes
)

select
    fitted.as_of_date,
    names.investee_id,
    {{ key_of('fitted.data_key', 'fitted.investee_key', "'fund'") }} as profile_key,
    fitted.report_date,
    fitted.promoting_fraction,
    fitted.e * fitted.scale as environmental_fraction,
    fitted.s * fitted.scale as social_fraction,
    round(coalesce(fitted.whole, 0) - (fitted.e + fitted.s) * fitted.scale, 12) as unsplit_fraction,
    fitted.scale * case
        when fitted.aligned_environmental is not null then fitted.aligned_environmental
        when fitted.environmental >= fitted.other_environmental then fitted.environmental - fitted.other_environmental
        when fitted.other_environmental is not null then 0e0
    end as aligned_fraction,
    case when fitted.whole is null then 'sustainable_share' end as unknowns,
    -- Reports round to whole percents.
    case
        when fitted.whole > fitted.promotes + 0.01 + 1e-9 then 'more sustainable investments than promoting ones'
        when fitted.e + fitted.s > fitted.whole + 0.01 + 1e-9
            then 'more environmental and social investments than sustainable ones'
    end as contradiction,
    'As the fund reported for ' || cast(fitted.report_date as string) || ' (' || fitted.source || '): '
    || {{ percent_text('fitted.promoting_fraction') }} || ' promotes, and '
    || coalesce({{ percent_text('fitted.whole') }}, 'an unknown part') || ' is sustainable.' as reason
from fitted
inner join {{ ref('int_investees_named') }} as names on fitted.investee_key = names.investee_key
