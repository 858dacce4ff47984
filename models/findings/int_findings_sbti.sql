{{ config(materialized='ephemeral') }}

-- The SBTi's list by company is dated by the last change to an entry, which may be years after the validation. This
-- names the companies that are denied a target in a past year on that date alone, where a target would count.

with targets as (
    select facts.investee_key, facts.load_id, min(facts.fact_date) as updated_on, max(facts.fact_date) as listed_on
    from {{ ref('int_facts_delivered') }} as facts
    inner join {{ ref('stg_firm__loads') }} as loads on facts.load_id = loads.load_id
    where facts.source = 'sbti' and facts.number_value = 1 and loads.layout = 'SBTi list by company'
    group by facts.investee_key, facts.load_id
),

-- Any other word on the company that is no older than the date settles it.
others as (
    select facts.investee_key, facts.fact_date, facts.number_value
    from {{ ref('int_facts_delivered') }} as facts
    inner join {{ ref('stg_firm__loads') }} as loads on facts.load_id = loads.load_id
    where facts.field = 'has_sbti_1_5_target' and (facts.number_value = 0 or loads.layout != 'SBTi list by company')
),

doubted as (
    select screened.as_of_date, names.investee_key, names.investee_name
    from {{ ref('int_investees_screened') }} as screened
    inner join {{ ref('stg_firm__policies') }} as policies on screened.policy_id = policies.policy_id
    inner join {{ ref('int_investees_named') }} as names on screened.investee_id = names.investee_id
    inner join targets on names.investee_key = targets.investee_key
    anti join others on names.investee_key = others.investee_key and screened.as_of_date <= others.fact_date
    where
        not coalesce(screened.has_sbti_1_5_target, false)
        and screened.as_of_date < targets.updated_on and year(screened.as_of_date) < year(targets.listed_on)
        and screened.environmental_revenue_share > 0
        and screened.environmental_revenue_share < policies.environmental_revenue_threshold
),

years as (
    select
        year(as_of_date) as year,
        'The SBTi list dates a target by its last update, so these count as having none for some of '
        || cast(year(as_of_date) as string) || ', and may have had one: '
        || substr({{ listed('investee_name') }}, 1, 300)
        || '. Load the list by target, which has each date, or a list of that year.' as message
    from doubted
    group by year(as_of_date)
)

select {{ finding("'sbti_date_unclear'", "'warning'", 'message', year='year') }}
from years
