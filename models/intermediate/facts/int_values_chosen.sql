-- For each date, investee and field, the value of the first series in int_series_ranked that has one, with money in
-- EUR.

with series as (
    select * from {{ ref('int_series_ranked') }}
),

limits as (
    select coalesce(bool_or(is_ranked), false) as is_any_ranked
    from {{ ref('stg_firm__pai_limits') }}
),

needed as (
    select
        {{ key_of('needed.data_key', 'needed.investee_key') }} as date_and_investee_key,
        bool_or(needed.is_held or limits.is_any_ranked) as needs_all_fields
    from {{ ref('int_investees_needed') }} as needed
    cross join limits
    group by needed.data_key, needed.investee_key
),

-- Thousands of investees have a field from the same set of series. Choosing once for each set, and not for each
-- investee, spares a sort of all facts times all dates. The XOR of the series' keys names the set.
facts as (
    select *, bit_xor(series_key) over (partition by investee_key, field) as series_set_key
    from {{ ref('int_facts') }}
),

series_sets as (
    select distinct series_set_key, series_key from facts
),

first_series as (
    select series_sets.series_set_key, series.*
    from series_sets
    inner join series on series_sets.series_key = series.series_key
    qualify row_number() over (partition by series.data_key, series_sets.series_set_key order by series.preference) = 1
)

select
    first_series.data_key, first_series.data_date, facts.investee_key, facts.field,
    facts.number_value / first_series.per_eur as number_value,
    facts.text_value,
    facts.currency,
    first_series.per_eur is null as lacks_rate,
    first_series.has_thin_rate,
    facts.fact_date, facts.source, facts.quality, facts.pcaf_score, facts.load_id, facts.source_row,
    first_series.is_late
from facts
inner join first_series
    on facts.series_set_key = first_series.series_set_key and facts.series_key = first_series.series_key
-- One key of both sides keeps this join last; on the investee alone it would first multiply facts by dates.
left join needed on {{ key_of('first_series.data_key', 'facts.investee_key') }} = needed.date_and_investee_key
where
    first_series.is_for_peers or needed.needs_all_fields or (
        needed.date_and_investee_key is not null
        and first_series.field in (
            'sector', 'esg_risk_score', 'income_group', 'country_risk_score', 'has_social_violations'
        )
    )
