{{ config(materialized='view') }}

-- A held company's last own intensity, from figures that have expired and are at most five years old: a quantity over
-- the revenue of the same year, or a ready-made ratio.

{% set quantities = {'scope_2_market_tco2e': 'best_scope_2_tco2e'} %}
{% for field in estimated_fields() %}{% do quantities.update({field | replace('best_', ''): field}) %}{% endfor %}
{% for field, ratio in intensity_fields().items() %}{% do quantities.update({ratio: field}) %}{% endfor %}

with contexts as (
    select distinct data_key, oldest_fact_date from {{ ref('int_snapshots') }}
),

companies as (
    select
        investees.profile_key, investees.investee_key, investees.data_date, contexts.oldest_fact_date,
        known.number_value / 1e6 as revenue_m
    from {{ ref('int_investees_needed') }} as investees
    inner join {{ ref('int_values') }} as known
        on investees.data_key = known.data_key and investees.investee_key = known.investee_key
    inner join contexts on investees.data_key = contexts.data_key
    cross join {{ ref('stg_firm__settings') }} as settings
    where
        settings.estimate_gaps and investees.is_held and investees.investee_class = 'company'
        and known.field = 'revenue' and known.number_value > 0
),

facts as (
    select * from {{ ref('int_facts') }}
    where
        field in {{ text_list(quantities | list + ['revenue']) }} and number_value is not null
        and investee_key in (select companies.investee_key from companies)
),

days as (
    select distinct fact_date, currency from facts
    where field = 'revenue'
),

-- Revenue converts at the mean of the rates of its year.
means as (
    select days.fact_date, days.currency, {{ exact_mean('rates.per_eur') }} as per_eur
    from days
    inner join {{ ref('int_rates_in_force') }} as rates
        on
            days.currency = rates.currency and days.fact_date >= rates.rate_date
            and (rates.is_fixed or {{ add_months('days.fact_date', -12) }} < rates.rate_date)
    group by days.fact_date, days.currency
),

revenues as (
    select facts.investee_key, facts.source, facts.fact_date, facts.number_value / means.per_eur / 1e6 as revenue_m
    from facts
    inner join means on facts.fact_date = means.fact_date and facts.currency = means.currency
    where facts.field = 'revenue' and facts.number_value > 0
),

paired as (
    select
        facts.investee_key, facts.source, facts.fact_date, facts.field as input_field, revenues.revenue_m,
        case facts.field
            {% for input_field, field in quantities.items() %}
                when '{{ input_field }}' then '{{ field }}'
            {% endfor %}
        end as field,
        facts.number_value / case when facts.field like '%intensity' then 1 else revenues.revenue_m end as intensity
    from facts
    left join revenues
        on
            facts.investee_key = revenues.investee_key
            and abs({{ days_between('facts.fact_date', 'revenues.fact_date') }}) <= 183
    where facts.field != 'revenue' and facts.quality is distinct from 'estimated'
    qualify
        row_number() over (
            partition by facts.investee_key, facts.source, facts.field, facts.fact_date
            order by
                abs({{ days_between('facts.fact_date', 'revenues.fact_date') }}), facts.source != revenues.source,
                revenues.source, revenues.fact_date
        ) = 1
)

select companies.profile_key, paired.field, paired.intensity, paired.fact_date
from companies
inner join paired
    on
        companies.investee_key = paired.investee_key and companies.oldest_fact_date > paired.fact_date
        and {{ add_months('companies.data_date', -60) }} <= paired.fact_date
cross join {{ ref('stg_firm__settings') }} as settings
-- A revenue ten times from today's is in another unit, or of what has become another company. The bounds on the
-- intensity are those of int_values_doubted.
where
    coalesce(companies.revenue_m / paired.revenue_m between 0.1 and 10, true)
    and paired.intensity <= case
        when paired.field in ('scope_3_tco2e', 'best_scope_123_tco2e') then 2e6
        when paired.field like '%tco2e' then 5e4
        when paired.field = 'energy_consumed_gwh' then 1e5
        when paired.field = 'water_consumed_m3' then 1e9
        else 1e8
    end
qualify
    row_number() over (
        partition by companies.profile_key, paired.field
        order by
            paired.fact_date desc, paired.input_field like '%intensity', paired.input_field like '%market%',
            coalesce({{ place_in('paired.source', 'settings.source_priority') }}, 10000), paired.source
    ) = 1
