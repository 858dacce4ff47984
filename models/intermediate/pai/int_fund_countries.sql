-- The countries that a fund without holdings lists, and whether it or the firm's own data flags each for T1.16. A fund
-- that counts flagged countries and does not name them is left out, since they may be the same as those held elsewhere.

with funds as (
    select * from {{ ref('int_investees_needed') }}
    where investee_class = 'fund'
),

newest_rows as (
    select funds.profile_key, funds.data_key, funds.investee_key, chosen.load_id, chosen.source_row
    from {{ ref('int_values_chosen') }} as chosen
    inner join funds on chosen.data_key = funds.data_key and chosen.investee_key = funds.investee_key
    where chosen.field in ('invested_countries', 'flagged_countries', 't1_16_count')
    qualify
        row_number() over (
            partition by funds.profile_key
            order by chosen.is_late, abs({{ days_between('chosen.fact_date', 'chosen.data_date') }}), chosen.field
        ) = 1
),

-- Both lists come from one row, because a blank list there means none.
lists as (
    select
        newest_rows.profile_key,
        newest_rows.data_key,
        newest_rows.investee_key,
        upper({{ of_field('invested_countries', 'facts.text_value') }}) as invested,
        upper({{ of_field('flagged_countries', 'facts.text_value') }}) as flagged,
        {{ of_field('t1_16_count') }} as flagged_count
    from newest_rows
    inner join {{ ref('int_facts_delivered') }} as facts
        on
            newest_rows.investee_key = facts.investee_key and newest_rows.load_id = facts.load_id
            and newest_rows.source_row = facts.source_row
    where facts.field in ('invested_countries', 'flagged_countries', 't1_16_count') and not facts.is_conflicting
    group by newest_rows.profile_key, newest_rows.data_key, newest_rows.investee_key
),

codes as (
    select *, true as is_flagged, {{ each_match('flagged', '[A-Z]+') }} as code from lists
    union all
    select *, false as is_flagged, {{ each_match('invested', '[A-Z]+') }} as code from lists
),

countries as (
    select codes.*, {{ key_of("'country:' || coalesce(countries.country, codes.code)") }} as country_key
    from codes
    left join {{ ref('countries') }} as countries on codes.code = countries.alpha_2
    where codes.flagged is not null or coalesce(codes.flagged_count, 0) = 0
)

select
    countries.profile_key,
    countries.investee_key,
    countries.country_key,
    bool_or(countries.is_flagged or coalesce(own.number_value = 1, false)) as is_flagged,
    bool_or(countries.invested is not null) as lists_every_country
from countries
left join {{ ref('int_values_chosen') }} as own
    on
        countries.data_key = own.data_key and countries.country_key = own.investee_key
        and own.field = 'has_social_violations'
group by countries.profile_key, countries.investee_key, countries.country_key
