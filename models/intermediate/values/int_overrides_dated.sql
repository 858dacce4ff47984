-- The last day of each override. Without a valid_until it lasts until a source has something new to say: a source that
-- repeats its error, or another that repeats its own figure, ends nothing.

with overrides as (
    select * from {{ ref('int_overrides_matched') }}
),

said as (
    select
        overrides.load_id, overrides.source_row, facts.source, facts.fact_date,
        facts.fact_date > overrides.fact_date as is_later,
        {{ key_of(rounded('facts.number_value'), 'facts.text_value', 'facts.currency') }} as value_key
    from overrides
    inner join {{ ref('int_facts') }} as facts
        on overrides.investee_key = facts.investee_key and overrides.field = facts.field
    where overrides.valid_until is null and facts.source not in ('override', 'holdings')
),

replaced as (
    select * from said
    where not is_later
    qualify row_number() over (partition by load_id, source_row, source order by fact_date desc) = 1
),

compared as (
    select
        said.load_id, said.source_row, said.fact_date,
        coalesce(
            bool_or(case when said.source = replaced.source then said.value_key = replaced.value_key end),
            bool_or(said.value_key = replaced.value_key),
            false
        ) as is_repeated
    from said
    left join replaced on said.load_id = replaced.load_id and said.source_row = replaced.source_row
    where said.is_later
    group by said.load_id, said.source_row, said.source, said.fact_date
),

news as (
    select load_id, source_row, min(fact_date) as fact_date
    from compared
    where not is_repeated
    group by load_id, source_row
)

select
    overrides.load_id, overrides.source_row, overrides.investee_key,
    overrides.fact_date as first_date,
    coalesce(overrides.valid_until, news.fact_date - 1, date '9999-12-31') as last_date
from overrides
left join news on overrides.load_id = news.load_id and overrides.source_row = news.source_row
