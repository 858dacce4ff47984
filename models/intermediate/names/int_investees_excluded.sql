{{ config(materialized='ephemeral') }}

-- Article 12(1) of Regulation (EU) 2020/1818. Each point is true, false, or null where the data allow either: sources
-- often give only a floor or a ceiling for the revenue that a point asks about.

{% set flags = [
    'makes_controversial_weapons', 'produces_tobacco', 'violates_global_norms', 'reaches_coal_limit',
    'reaches_oil_limit', 'reaches_gas_limit', 'reaches_power_limit'
] %}
{% set revenues = [
    'coal', 'oil', 'gas', 'oil_and_gas', 'high_carbon_power', 'thermal_coal', 'metallurgical_coal', 'coal_power',
    'oil_and_gas_extraction', 'oil_and_gas_refining', 'oil_and_gas_related', 'oil_and_gas_power'
] %}
{% set limits = {'coal': 0.01, 'oil': 0.1, 'gas': 0.5, 'power': 0.5} %}

with known as (
    select
        data_date as as_of_date,
        {% for flag in flags %}
            {{ of_field(flag) }} = 1 as {{ flag }},
        {% endfor %}
        {% for revenue in revenues %}
            {{ of_field(revenue ~ '_revenue_share') }} as {{ revenue }},
        {% endfor %}
        investee_key
    from {{ ref('int_values_chosen') }}
    where
        data_key = {{ key_of("'snapshot'", 'data_date') }}
        and (field in {{ text_list(flags) }} or field like '%revenue_share')
    group by data_date, investee_key
),

together as (
    select
        *,
        coalesce(
            oil_and_gas, oil_and_gas_extraction + oil_and_gas_refining, oil_and_gas_extraction, oil_and_gas_refining
        ) as fuels_floor,
        coalesce(oil_and_gas, oil_and_gas_related) as fuels_ceiling
    from known
),

bounded as (
    select
        *,
        coalesce(coal, thermal_coal + metallurgical_coal, thermal_coal, metallurgical_coal) as coal_floor,
        coal as coal_ceiling,
        coalesce(oil, case when fuels_floor >= gas then fuels_floor - gas end) as oil_floor,
        coalesce(oil, fuels_ceiling - coalesce(gas, 0)) as oil_ceiling,
        coalesce(gas, case when fuels_floor >= oil then fuels_floor - oil end) as gas_floor,
        coalesce(gas, fuels_ceiling - coalesce(oil, 0)) as gas_ceiling,
        coalesce(high_carbon_power, coal_power + oil_and_gas_power, coal_power, oil_and_gas_power) as power_floor,
        high_carbon_power as power_ceiling
    from together
)

select
    bounded.as_of_date,
    names.investee_id,
    bounded.makes_controversial_weapons as fails_weapons,
    bounded.produces_tobacco as fails_tobacco,
    bounded.violates_global_norms as fails_norms,
    {% for point, limit in limits.items() %}
        case
            when bounded.reaches_{{ point }}_limit or round(bounded.{{ point }}_floor, 12) >= {{ limit }} then true
            when not bounded.reaches_{{ point }}_limit or round(bounded.{{ point }}_ceiling, 12) < {{ limit }}
                then false
        end as fails_{{ point }},
        round(bounded.{{ point }}_floor, 12) as {{ point }}_revenue_share,
    {% endfor %}
    -- However it splits, this much is too much oil or too much gas.
    bounded.oil is null and bounded.gas is null
    and coalesce(round(bounded.fuels_floor, 12) >= {{ limits.oil + limits.gas }}, false) as fails_oil_or_gas,
    round(bounded.fuels_floor, 12) as oil_or_gas_revenue_share
from bounded
inner join {{ ref('int_investees_named') }} as names on bounded.investee_key = names.investee_key
