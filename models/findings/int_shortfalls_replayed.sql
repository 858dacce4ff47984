{{ config(materialized='table') }}

-- The share that the holdings of the date before a shortfall would have, at the prices and data of its first date.
-- Two things can be unknown: whether a line without a quantity was traded or moved in price, and what newer data makes
-- of a security that was sold out. `untraded_share` assumes no move in either, and `other_share` the opposite.

with starts as (
    select * from {{ ref('int_breaches_dated') }}
    where is_first and measure is not null and date_before is not null
),

days as (
    select episode_key, portfolio_id, as_of_date as day, measure, kpi, true as is_first from starts
    union all
    select episode_key, portfolio_id, date_before, measure, kpi, false from starts
),

lines as (
    select
        days.episode_key, days.is_first, judged.security_id, judged.investee_id, judged.investee_class,
        judged.net_share as weight, judged.real_net_eur as value_eur,
        case days.measure
            when 'promoting' then judged.promotes_fraction
            when 'environmental' then judged.environmental_fraction
            when 'social' then judged.social_fraction
            else judged.environmental_fraction + judged.social_fraction + judged.unsplit_fraction
        end as fraction
    from {{ ref('int_positions_judged') }} as judged
    inner join days on judged.portfolio_id = days.portfolio_id and judged.as_of_date = days.day
    where judged.basis = 'snapshot' and days.kpi is null
    union all
    select
        days.episode_key, days.is_first, aligned.security_id, aligned.investee_id, aligned.investee_class,
        aligned.weight, aligned.investments_eur,
        case days.measure
            when 'transitional' then aligned.transitional_eur / aligned.investments_eur
            when 'enabling' then aligned.enabling_eur / aligned.investments_eur
            else aligned.contribution / aligned.weight
        end
    from {{ ref('taxonomy_contributions') }} as aligned
    inner join days
        on
            aligned.portfolio_id = days.portfolio_id and aligned.as_of_date = days.day and aligned.kpi = days.kpi
            and aligned.includes_sovereigns = (days.measure != 'taxonomy_ex_sovereigns')
),

paired as (
    select
        episode_key, security_id,
        {{ key_of('min(investee_id)') }} as investee_key,
        bool_or(investee_class in ('cash', 'derivative')) as has_no_price,
        {% for name, side in {'before': 'not is_first', 'now': 'is_first'}.items() %}
            {{ exact_sum('case when ' ~ side ~ ' then weight end') }} as weight_{{ name }},
            {{ exact_sum('case when ' ~ side ~ ' then coalesce(value_eur, weight) end') }} as value_{{ name }},
            {{ exact_sum('case when ' ~ side ~ ' then weight * fraction end') }} as counted_{{ name }},
        {% endfor %}
        count(*) > count(fraction) as lacks_fraction
    from lines
    where weight > 0
    group by episode_key, security_id
),

sold as (
    select distinct paired.episode_key, paired.investee_key, starts.date_before, starts.as_of_date
    from paired
    inner join starts on paired.episode_key = starts.episode_key
    where paired.weight_now is null and paired.counted_before > 0
),

-- Amounts of money change with every report, and decide no test by themselves.
restated as (
    select distinct sold.episode_key, sold.investee_key
    from sold
    inner join {{ ref('int_facts') }} as facts
        on
            sold.investee_key = facts.investee_key and sold.date_before < facts.fact_date
            and sold.as_of_date >= facts.fact_date
    anti join {{ ref('int_values_chosen') }} as chosen
        on
            {{ key_of("'snapshot'", 'sold.date_before') }} = chosen.data_key
            and facts.investee_key = chosen.investee_key and facts.field = chosen.field
            and facts.number_value is not distinct from chosen.number_value
            and facts.text_value is not distinct from chosen.text_value
    where facts.currency is null
),

replayed as (
    select
        paired.episode_key, paired.lacks_fraction,
        paired.weight_before * coalesce(prices.price_growth, 1) as weight,
        paired.weight_before * coalesce(
            prices.price_growth, case when not paired.has_no_price then paired.value_now / paired.value_before end, 1
        ) as other_weight,
        coalesce(paired.counted_now / paired.weight_now, paired.counted_before / paired.weight_before) as fraction,
        paired.weight_now is null and restated.investee_key is not null as may_not_count
    from paired
    inner join starts on paired.episode_key = starts.episode_key
    left join {{ ref('int_breach_prices') }} as prices
        on
            starts.portfolio_id = prices.portfolio_id and starts.as_of_date = prices.as_of_date
            and paired.security_id = prices.security_id
    left join restated on paired.episode_key = restated.episode_key and paired.investee_key = restated.investee_key
    where paired.weight_before > 0
)

select
    episode_key,
    round({{ exact_sum('weight * fraction') }} / nullif({{ exact_sum('weight') }}, 0), 10) as untraded_share,
    round(
        {{ exact_sum('if(may_not_count, 0, other_weight * fraction)') }} / nullif({{ exact_sum('other_weight') }}, 0),
        10
    ) as other_share
from replayed
group by episode_key
having not bool_or(lacks_fraction)
