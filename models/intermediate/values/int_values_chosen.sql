-- For each date, investee and field, the value of the first series in int_series_ranked that has one which is not
-- outdated, with money in EUR.

with series as (
    select * from {{ ref('int_series_ranked') }}
),

fossil_revenues as (
    select part as field from {{ ref('field_bounds') }}
    where whole = 'is_fossil_fuel_active'
),

limits as (
    select coalesce(bool_or(is_ranked), false) as is_any_ranked
    from {{ ref('stg_firm__pai_limits') }}
),

needed as (
    select needed.data_key, needed.investee_key, bool_or(needed.is_held or limits.is_any_ranked) as needs_all_fields
    from {{ ref('int_investees_needed') }} as needed
    cross join limits
    group by needed.data_key, needed.investee_key
),

offers as (
    select facts.investee_key, series.data_key, series.field_key, series.preference
    from {{ ref('int_facts') }} as facts
    inner join series on facts.series_key = series.series_key
    left join needed on series.data_key = needed.data_key and facts.investee_key = needed.investee_key
    left join {{ ref('int_facts_outdated') }} as outdated
        on facts.investee_key = outdated.investee_key and facts.series_key = outdated.series_key
    where
        coalesce(series.data_date < outdated.outdated_on, true)
        and (
            series.is_for_peers or needed.needs_all_fields or (
                needed.investee_key is not null
                and series.field in (
                    'sector', 'esg_risk_score', 'income_group', 'country_risk_score', 'has_social_violations'
                )
            )
        )
),

first_offers as (
    select field_key, investee_key, min(preference) as preference
    from offers
    group by field_key, investee_key
),

believed as (
    select
        series.data_key, series.data_date, facts.investee_key, series.field,
        facts.number_value / series.per_eur as number_value,
        facts.text_value,
        series.currency,
        series.per_eur is null as lacks_rate,
        series.has_thin_rate,
        series.fact_date, series.source, facts.quality, facts.pcaf_score, facts.load_id, facts.source_row,
        series.is_late
    from first_offers
    inner join series on first_offers.field_key = series.field_key and first_offers.preference = series.preference
    inner join {{ ref('int_facts') }} as facts
        on first_offers.investee_key = facts.investee_key and series.series_key = facts.series_key
),

-- Annex I counts any revenue from fossil fuels. A revenue that is older than a clean flag is outdated already.
fossil as (
    select * from believed
    where
        field = 'is_fossil_fuel_active'
        or (number_value > 0 and field in (select fossil_revenues.field from fossil_revenues))
    qualify
        row_number() over (
            partition by data_key, investee_key
            order by is_late, number_value = 0, field != 'is_fossil_fuel_active', field
        ) = 1
)

select * from believed
where field != 'is_fossil_fuel_active'
union all
select
    data_key, data_date, investee_key, 'is_fossil_fuel_active', sign(number_value), text_value, currency, lacks_rate,
    has_thin_rate, fact_date, source, quality, pcaf_score, load_id, source_row, is_late
from fossil
