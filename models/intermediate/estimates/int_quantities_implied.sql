-- What a held company itself says of each quantity, before any peer is asked: the figure, else what its other figures
-- imply, else its last intensity times today's revenue. With it go the bounds that its whole and its parts set.

{% set names = {
    'scope_1_tco2e': 'scope_1', 'best_scope_2_tco2e': 'scope_2', 'scope_3_tco2e': 'scope_3',
    'best_scope_12_tco2e': 'scope_12', 'best_scope_123_tco2e': 'total', 'energy_consumed_gwh': 'energy',
    'waste_t': 'waste', 'hazardous_waste_t': 'hazardous', 'non_recycled_waste_t': 'non_recycled',
    'water_consumed_m3': 'water', 'water_emissions_t': 'to_water',
} %}
{% set fuels = ['coal', 'oil', 'gas', 'nuclear', 'other_non_renewable'] %}

with companies as (
    select
        investees.profile_key, investees.data_key, investees.investee_key, investees.revenue_m,
        investees.renewable_consumption_share
    from {{ ref('int_investees_enriched') }} as investees
    cross join {{ ref('stg_firm__settings') }} as settings
    where settings.estimate_gaps and investees.is_held and investees.investee_class = 'company'
),

stated as (
    select
        {% for field, name in names.items() %}
            {{ of_field(field) }} as stated_{{ name }},
        {% endfor %}
        {% for field, ratio in intensity_fields().items() %}
            {{ of_field(ratio) }} * companies.revenue_m as ready_{{ names[field] }},
        {% endfor %}
        {{ of_field('renewable_energy_consumed_gwh') }} as renewable,
        {{ of_field('non_renewable_energy_consumed_gwh') }} as non_renewable,
        {{ exact_sum(
            "case when field in ('" ~ fuels | join("_energy_consumed_gwh', '") ~ "_energy_consumed_gwh')"
            ~ ' then number_value end'
        ) }} as fuels,
        {{ of_field('water_recycled_m3') }} as recycled_water,
        -- A sum of one year less a part of another says nothing.
        count(distinct case when known.field like '%tco2e' then year(known.fact_date) end) <= 1 as is_one_year,
        bool_or(
            known.is_late and (known.field like '%tco2e' or known.field like '%intensity' or known.field = 'revenue')
        ) as is_late,
        companies.profile_key, companies.revenue_m, companies.renewable_consumption_share
    from companies
    inner join {{ ref('int_values') }} as known
        on companies.data_key = known.data_key and companies.investee_key = known.investee_key
    where not known.is_partial
    group by companies.profile_key, companies.revenue_m, companies.renewable_consumption_share
),

remembered as (
    select
        {% for field, name in names.items() %}
            {{ of_field(field, 'intensity') }} as past_{{ name }},
            {{ of_field(field, 'year(fact_date)') }} as year_of_{{ name }},
        {% endfor %}
        profile_key as past_key
    from {{ ref('int_intensities_remembered') }}
    group by profile_key
),

today as (
    select
        stated.*,
        remembered.*,
        coalesce(stated.stated_scope_12, stated.ready_scope_12) as own_scope_12,
        coalesce(stated.stated_total, stated.ready_total) as own_total,
        coalesce(
            stated.stated_energy, stated.ready_energy, stated.renewable / nullif(stated.renewable_consumption_share, 0),
            stated.non_renewable / nullif(1 - stated.renewable_consumption_share, 0)
        ) as own_energy,
        coalesce(stated.stated_waste, stated.ready_waste) as own_waste,
        coalesce(stated.stated_water, stated.ready_water) as own_water
    from stated
    left join remembered on stated.profile_key = remembered.past_key
),

-- The past fills no scope that is inside one of today's sums.
parts as (
    select
        *,
        {% for name in ['scope_1', 'scope_2'] %}
            coalesce(stated_{{ name }}, case
                when coalesce(own_scope_12, own_total) is null then past_{{ name }} * revenue_m
            end) as part_{{ name }},
        {% endfor %}
        coalesce(stated_scope_3, case when own_total is null then past_scope_3 * revenue_m end) as part_scope_3
    from today
),

-- A sum of the past serves only where nothing can be added up from parts.
subtotals as (
    select
        *,
        coalesce(own_scope_12, case
            when own_total is null and part_scope_1 + part_scope_2 is null then past_scope_12 * revenue_m
        end) as sum_scope_12
    from parts
),

totals as (
    select
        *,
        coalesce(sum_scope_12, part_scope_1 + part_scope_2) as both_scopes,
        coalesce(own_total, case
            when coalesce(sum_scope_12, part_scope_1 + part_scope_2) + part_scope_3 is null then past_total * revenue_m
        end) as sum_total
    from subtotals
),

differences as (
    select
        *,
        coalesce(sum_scope_12, case
            when both_scopes is null and is_one_year and sum_total >= part_scope_3 then sum_total - part_scope_3
        end) as any_scope_12,
        coalesce(part_scope_1, 0) + coalesce(part_scope_2, 0) as known_scopes,
        coalesce(own_waste, past_waste * revenue_m) as any_waste
    from totals
),

{# Each quantity: its value, whether that is of today, and its lowest and highest. #}
{% set of_today = 'coalesce(own_scope_12, own_total) is not null' %}
{% set waste_limit = 'case when any_waste is not null'
    ~ ' then greatest(any_waste, stated_hazardous, stated_non_recycled) end' %}
{% set rules = {
    'scope_1': [
        'coalesce(part_scope_1, case when is_one_year and any_scope_12 >= part_scope_2 then any_scope_12 - part_scope_2 end)',
        of_today,
    ],
    'scope_2': [
        'coalesce(part_scope_2, case when is_one_year and any_scope_12 >= part_scope_1 then any_scope_12 - part_scope_1 end)',
        of_today,
    ],
    'scope_3': [
        'coalesce(part_scope_3, case when is_one_year and sum_total >= both_scopes then sum_total - both_scopes end)',
        'own_total is not null',
    ],
    'scope_12': ['any_scope_12', of_today, 'known_scopes', 'own_total'],
    'total': ['sum_total', 'own_total is not null', 'greatest(both_scopes, known_scopes) + coalesce(part_scope_3, 0)'],
    'energy': [
        'coalesce(own_energy, past_energy * revenue_m)', 'own_energy is not null',
        'coalesce(renewable, 0) + greatest(non_renewable, fuels, 0)',
    ],
    'waste': ['any_waste', 'own_waste is not null', 'greatest(stated_hazardous, stated_non_recycled)'],
    'hazardous': ['coalesce(stated_hazardous, past_hazardous * revenue_m)', 'false', 'null', waste_limit],
    'non_recycled': ['coalesce(stated_non_recycled, past_non_recycled * revenue_m)', 'false', 'null', waste_limit],
    'water': ['coalesce(own_water, past_water * revenue_m)', 'own_water is not null', 'recycled_water'],
    'to_water': ['coalesce(stated_to_water, past_to_water * revenue_m)', 'false'],
} %}

made_long as (
    {% for field, name in names.items() %}
        {% set rule = rules[name] + ['null', 'null'] %}
        select
            profile_key, is_late,
            '{{ field }}' as field,
            {{ rule[0] }} as number_value,
            case when stated_{{ name }} is not null then 'stated' when {{ rule[1] }} then 'implied' else 'past' end
                as route,
            year_of_{{ name }} as past_year,
            cast({{ rule[2] }} as double) as lowest,
            cast({{ rule[3] }} as double) as highest
        from differences
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    profile_key, field, number_value, past_year, lowest, highest,
    case when number_value is not null then route end as route,
    coalesce(is_late, false) as is_late
from made_long
where number_value is not null or lowest > 0 or highest is not null
