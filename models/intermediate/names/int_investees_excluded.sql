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
            {{ of_field(revenue ~ '_revenue_share', 'fact_date') }} as {{ revenue }}_date,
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
        -- greatest passes over nulls.
        greatest(
            oil_and_gas, oil_and_gas_extraction + oil_and_gas_refining, oil_and_gas_extraction, oil_and_gas_refining
        ) as fuels_floor,
        greatest(oil_and_gas_date, oil_and_gas_extraction_date, oil_and_gas_refining_date) as fuels_date,
        coalesce(oil_and_gas, oil_and_gas_related) as fuels_ceiling,
        coalesce(thermal_coal + metallurgical_coal, thermal_coal, metallurgical_coal) as coal_parts,
        coalesce(coal_power + oil_and_gas_power, coal_power, oil_and_gas_power) as power_parts
    from known
),

-- int_facts_outdated has compared the values in pairs. Here a share gives way to a sum of parts that lies above it and
-- is no older. A ceiling below one of its own fuels clears nothing.
standing as (
    select
        *,
        case
            when round(coal_parts - coal, 12) > 0 and greatest(thermal_coal_date, metallurgical_coal_date) >= coal_date
                then null
            else coal
        end as coal_ceiling,
        case
            when
                round(power_parts - high_carbon_power, 12) > 0
                and greatest(coal_power_date, oil_and_gas_power_date) >= high_carbon_power_date
                then null
            else high_carbon_power
        end as power_ceiling,
        {% for fuel in ['oil', 'gas'] %}
            case
                when round(fuels_floor - oil - gas, 12) > 0 and fuels_date > {{ fuel }}_date then null else {{ fuel }}
            end as own_{{ fuel }},
        {% endfor %}
        case when round(greatest(oil, gas, fuels_floor) - fuels_ceiling, 12) > 0 then null else fuels_ceiling end
            as both_ceiling
    from together
),

bounded as (
    select
        *,
        coalesce(coal_ceiling, coal_parts) as coal_floor,
        coalesce(own_oil, case when fuels_floor >= own_gas then fuels_floor - own_gas end) as oil_floor,
        coalesce(own_oil, both_ceiling - coalesce(own_gas, 0)) as oil_ceiling,
        coalesce(own_gas, case when fuels_floor >= own_oil then fuels_floor - own_oil end) as gas_floor,
        coalesce(own_gas, both_ceiling - coalesce(own_oil, 0)) as gas_ceiling,
        coalesce(power_ceiling, power_parts) as power_floor
    from standing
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
    bounded.own_oil is null and bounded.own_gas is null
    and coalesce(round(bounded.fuels_floor, 12) >= {{ limits.oil + limits.gas }}, false) as fails_oil_or_gas,
    round(bounded.fuels_floor, 12) as oil_or_gas_revenue_share
from bounded
inner join {{ ref('int_investees_named') }} as names on bounded.investee_key = names.investee_key
