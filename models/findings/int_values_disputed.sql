-- Chosen values that other evidence puts in doubt, each with what that evidence would give, in the same unit.

-- As a CTE this would be copied whole, for all its readers.
{% set chosen %}(select * from {{ ref('int_values_chosen') }} where source != 'override'){% endset %}

with fields as (
    -- Counts of cases jump by nature.
    select field from {{ ref('stg_catalogue__fields') }}
    where type != 'text' and coalesce(unit, '') not in ('cases', 'deaths', 'injuries', 'days')
),

facts as (
    select * from {{ ref('int_facts') }}
    where source != 'override' and field in (select fields.field from fields)
),

series as (
    select * from {{ ref('int_series_ranked') }}
    where not is_for_peers and not is_late and per_eur is not null and source != 'override'
),

shared_fields as (
    select field from series
    group by field
    having min(source) != max(source)
),

-- The last word of each other source.
seconds as (
    select
        chosen.*, facts.source as other_source, facts.fact_date as other_date, facts.quality as other_quality,
        facts.number_value / series.per_eur as other_value, facts.type = 'flag' as is_flag
    from facts
    inner join series on facts.series_key = series.series_key
    inner join {{ chosen }} as chosen
        on
            series.data_key = chosen.data_key and facts.investee_key = chosen.investee_key
            and facts.field = chosen.field and facts.source != chosen.source
    where
        facts.field in (select shared_fields.field from shared_fields)
        and chosen.field in (select shared_fields.field from shared_fields)
    qualify
        row_number() over (
            partition by chosen.data_key, chosen.investee_key, chosen.field, facts.source order by facts.fact_date desc
        ) = 1
),

changes as (
    select
        investee_key, source, field, fact_date, number_value, currency,
        lag(number_value) over history as last_value, lag(fact_date) over history as last_date,
        lag(currency) over history as last_currency
    from facts
    where type != 'flag'
    window history as (partition by investee_key, source, field order by fact_date)
    qualify number_value is distinct from lag(number_value) over history
),

-- A source that repeats the new value has not confirmed it, so a jump stands until the value changes again.
jumps as (
    select *, lead(fact_date) over (partition by investee_key, source, field order by fact_date) as next_date
    from changes
    qualify
        last_value > 0 and currency is not distinct from last_currency
        and number_value / nullif(last_value, 0) not between 0.2 and 5
)

select
    data_key, investee_key, field, number_value, fact_date, load_id, source_row, other_value, other_date,
    'sources_disagree' as check_name,
    other_source || ' has ' as other_name
from seconds
where
    not (coalesce(quality, '') = 'reported' and coalesce(other_quality, '') = 'estimated')
    -- Of two flags of one date, the adverse one is the prudent reading.
    and (not is_flag or other_date > fact_date or (other_date = fact_date and number_value = 0))
    -- A value of an earlier year is held to the wider bounds of a jump.
    and abs(other_value - number_value) > least(abs(other_value), abs(number_value))
    * case when other_date > {{ add_months('fact_date', -12) }} then 0.5 else 4 end
union all
select
    chosen.data_key, chosen.investee_key, chosen.field, chosen.number_value, chosen.fact_date, chosen.load_id,
    chosen.source_row,
    coalesce(chosen.number_value / nullif(jumps.number_value, 0), 1) * jumps.last_value, jumps.last_date,
    'value_jumped', 'it was '
from {{ chosen }} as chosen
inner join jumps
    on chosen.investee_key = jumps.investee_key and chosen.source = jumps.source and chosen.field = jumps.field
where chosen.fact_date >= jumps.fact_date and coalesce(chosen.fact_date < jumps.next_date, true)
union all
-- An EVIC includes the market capitalisation.
select
    evics.data_key, evics.investee_key, evics.field, evics.number_value, evics.fact_date, evics.load_id,
    evics.source_row, caps.number_value as cap, caps.fact_date as cap_date,
    'sources_disagree', 'its market capitalisation alone is '
from {{ chosen }} as evics
inner join {{ chosen }} as caps on evics.data_key = caps.data_key and evics.investee_key = caps.investee_key
where
    evics.field = 'evic' and caps.field = 'market_cap' and caps.number_value > 1.5 * evics.number_value
    and abs({{ days_between('evics.fact_date', 'caps.fact_date') }}) <= 92
