-- For each date, investee and field, the value of the first series in int_series_ranked that has one which is not
-- outdated, with money in EUR. An override takes its place, and a blank one leaves a row without a value.

{% set first_values %}
    select
        series.data_key, series.data_date, facts.investee_key, series.field,
        facts.number_value / series.per_eur as number_value,
        facts.text_value,
        series.currency,
        series.per_eur is null as lacks_rate,
        series.has_thin_rate,
        series.fact_date, series.source, facts.quality, facts.pcaf_score, facts.load_id, facts.source_row,
        series.is_late, series.series_key
    from first_offers
    inner join series on first_offers.field_key = series.field_key and first_offers.preference = series.preference
    inner join {{ ref('int_facts') }} as facts
        on first_offers.investee_key = facts.investee_key and series.series_key = facts.series_key
{% endset %}

with bounds as (
    select * from {{ ref('field_bounds') }}
),

fossil_revenues as (
    select part as field from bounds
    where whole = 'is_fossil_fuel_active'
),

series as (
    select
        *,
        field = 'is_fossil_fuel_active' or field in (select fossil_revenues.field from fossil_revenues) as is_fossil
    from {{ ref('int_series_ranked') }}
),

overridden as (
    select distinct investee_key from {{ ref('int_facts') }}
    where source = 'override'
),

limits as (
    select coalesce(bool_or(is_ranked), false) as is_any_ranked
    from (
        select is_ranked from {{ ref('stg_firm__pai_limits') }}
        union all
        select is_composed from {{ ref('stg_firm__ranked_fields') }}
    ) as ranks
),

needed as (
    select needed.data_key, needed.investee_key, bool_or(needed.is_held or limits.is_any_ranked) as needs_all_fields
    from {{ ref('int_investees_needed') }} as needed
    cross join limits
    group by needed.data_key, needed.investee_key
),

offers as (
    select
        facts.investee_key, series.field_key, series.preference,
        series.is_fossil or overridden.investee_key is not null as may_give_way
    from {{ ref('int_facts') }} as facts
    left join overridden on facts.investee_key = overridden.investee_key
    inner join series on facts.series_key = series.series_key
    left join needed on series.data_key = needed.data_key and facts.investee_key = needed.investee_key
    left join {{ ref('int_facts_outdated') }} as outdated
        on facts.investee_key = outdated.investee_key and facts.series_key = outdated.series_key
    where
        series.source != 'override' and coalesce(series.data_date < outdated.outdated_on, true)
        and (
            series.is_for_peers or needed.needs_all_fields or (
                needed.investee_key is not null
                and series.field in (select ranked.field from {{ ref('stg_firm__ranked_fields') }} as ranked)
            ) or (
                needed.investee_key is not null
                and series.field in (
                    'sector', 'esg_risk_score', 'income_group', 'country_risk_score', 'has_social_violations'
                )
            )
        )
),

first_offers as (
    select field_key, investee_key, min(preference) as preference, bool_or(may_give_way) as may_give_way
    from offers
    group by field_key, investee_key
),

-- Only these few can give way to an override or to fossil revenues. The others go straight to the end.
believed as (
    {{ first_values }}
    where first_offers.may_give_way
),

settled as (
    {{ first_values }}
    where not first_offers.may_give_way
),

-- A correction keeps the date of what it replaces, so that an EVIC still meets the prices of its own day. It also
-- corrects a value from after the year that fills a gap.
corrections as (
    select
        series.data_key, series.data_date, facts.investee_key, series.field,
        facts.number_value / series.per_eur as number_value,
        facts.text_value,
        series.currency,
        series.per_eur is null as lacks_rate,
        series.has_thin_rate,
        case when series.is_late or not believed.is_late then believed.fact_date else series.fact_date end as fact_date,
        series.source, facts.quality, facts.pcaf_score, facts.load_id, facts.source_row, series.is_late,
        believed.series_key as replaced_series_key,
        believed.source as replaced_source,
        believed.number_value as replaced_number,
        believed.text_value as replaced_text
    from {{ ref('int_facts') }} as facts
    inner join {{ ref('int_overrides_dated') }} as dated
        on facts.load_id = dated.load_id and facts.source_row = dated.source_row
    inner join series on facts.series_key = series.series_key
    left join needed on series.data_key = needed.data_key and facts.investee_key = needed.investee_key
    left join believed
        on
            series.data_key = believed.data_key and facts.investee_key = believed.investee_key
            and series.field = believed.field
    where
        facts.source = 'override' and (series.is_for_peers or needed.investee_key is not null)
        and case
            when series.field like '%year_before' then {{ add_months('series.data_date', -12) }}
            when series.is_late and believed.is_late then believed.fact_date
            else series.data_date
        end between dated.first_date and dated.last_date
    qualify
        row_number() over (
            partition by series.data_key, facts.investee_key, series.field
            order by series.is_late, dated.first_date desc, facts.load_id desc, facts.source_row desc
        ) = 1
),

-- Beside the value that it replaces, a correction sets aside those that contradict it.
overruled as (
    select data_key, investee_key, field from corrections
    union all
    select believed.data_key, believed.investee_key, believed.field
    from corrections
    inner join bounds on corrections.field in (bounds.part, bounds.whole)
    inner join believed
        on
            corrections.data_key = believed.data_key and corrections.investee_key = believed.investee_key
            and believed.field = case when corrections.field = bounds.part then bounds.whole else bounds.part end
    where
        case
            when corrections.field = bounds.part
                then {{ breaks_bound('corrections.number_value', 'believed.number_value', 'bounds') }}
            else {{ breaks_bound('believed.number_value', 'corrections.number_value', 'bounds') }}
        end
),

standing as (
    select believed.*
    from believed
    anti join overruled
        on
            believed.data_key = overruled.data_key and believed.investee_key = overruled.investee_key
            and believed.field = overruled.field
),

corrected as (
    select
        data_key, data_date, investee_key, field, number_value, text_value, currency, lacks_rate, has_thin_rate,
        fact_date, source, quality, pcaf_score, load_id, source_row, is_late,
        null as replaced_series_key, null as replaced_source, null as replaced_number, null as replaced_text
    from standing
    union all
    select * from corrections
),

-- Annex I counts any revenue from fossil fuels. A revenue that is older than a clean flag is outdated already.
fossil as (
    select *, field = 'is_fossil_fuel_active' as is_flag from corrected
    where
        field = 'is_fossil_fuel_active'
        or (number_value > 0 and field in (select fossil_revenues.field from fossil_revenues))
)

select
    data_key, data_date, investee_key, field, number_value, text_value, currency, lacks_rate, has_thin_rate, fact_date,
    source, quality, pcaf_score, load_id, source_row, is_late,
    null as replaced_series_key, null as replaced_source, null as replaced_number, null as replaced_text
from settled
union all
select * from corrected
where field != 'is_fossil_fuel_active'
union all
select
    data_key, data_date, investee_key, 'is_fossil_fuel_active', sign(number_value), text_value, currency, lacks_rate,
    has_thin_rate, fact_date, source, quality, pcaf_score, load_id, source_row, is_late,
    {% for column in ['series_key', 'source', 'number'] %}
        case when is_flag then replaced_{{ column }} end,
    {% endfor %}
    replaced_text
from fossil
qualify
    row_number() over (
        partition by data_key, investee_key
        order by is_late, not (is_flag and source = 'override'), number_value = 0, not is_flag, field
    ) = 1
