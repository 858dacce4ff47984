-- Values that are absurd beside the investee's own size, nearly always through a wrong unit. They count as unknown.
-- The bounds lie well beyond real companies and countries: docs/methods.md has them with their reasons.

{% set scope_12_fields = 'scope_1_tco2e, scope_2_tco2e, scope_2_market_tco2e, scope_12_tco2e, best_scope_2_tco2e,'
    ~ ' best_scope_12_tco2e, best_scope_123_tco2e' %}

with known as (
    select data_key, investee_key, field, number_value, fact_date, load_id, source_row, field as input_fields
    from {{ ref('int_values_chosen') }}
    where field in ('revenue', 'asset_value', 'scope_1_tco2e', 'scope_3_tco2e', 'waste_t', 'water_consumed_m3')
    union all
    select data_key, investee_key, field, number_value, fact_date, load_id, source_row, input_fields
    from {{ ref('int_values_derived') }}
    union all
    select data_key, investee_key, field, number_value, fact_date, load_id, source_row, field as input_fields
    from {{ ref('int_values_chosen') }}
    where field like '%per_nav'
),

sizes as (
    select
        data_key,
        investee_key,
        coalesce({{ of_field('best_evic') }}, {{ of_field('asset_value') }}) / 1e6 as evic_m,
        max(case when field = 'revenue' and number_value > 0 then number_value end) / 1e6 as revenue_m,
        {{ of_field('best_scope_12_tco2e') }} as both_scopes,
        coalesce(
            {{ of_field('best_scope_12_tco2e') }}, {{ of_field('scope_1_tco2e') }}, {{ of_field('best_scope_2_tco2e') }}
        ) as scope_12,
        {{ of_field('scope_3_tco2e') }} as scope_3,
        {{ of_field('best_scope_123_tco2e') }} as total,
        {{ of_field('waste_t') }} as waste,
        {{ of_field('water_consumed_m3') }} as water
    from known
    group by data_key, investee_key
),

-- Where revenue and EVIC cannot both be right, the emissions tell which is wrong. Failing that, the revenue is doubted.
amounts as (
    select
        *,
        case
            when revenue_m > 200 * evic_m and scope_12 > 5e4 * evic_m then 'best_evic'
            when revenue_m > 200 * evic_m or revenue_m < 0.001 * evic_m then 'revenue'
            when revenue_m < 0.01 * evic_m and scope_12 > 1e5 * revenue_m then 'revenue'
        end as wrong_amount
    from sizes
),

trusted as (
    select
        *,
        case when coalesce(wrong_amount, '') != 'revenue' then revenue_m end as trusted_revenue_m,
        case when wrong_amount = 'revenue' then evic_m else greatest(evic_m, revenue_m) end as size_m
    from amounts
),

doubts as (
    select
        data_key, investee_key, wrong_amount as fields,
        'a revenue of EUR ' || {{ decimal_text('revenue_m * 1e6') }} || ' beside an EVIC of EUR '
        || {{ decimal_text('evic_m * 1e6') }} as doubt
    from trusted
    where wrong_amount is not null
    union all
    select
        data_key, investee_key, '{{ scope_12_fields }}',
        'scope 1 and 2 emissions of ' || {{ number_text('scope_12') }} || ' t beside a revenue or EVIC of EUR '
        || {{ decimal_text('size_m * 1e6') }}
    from trusted
    where scope_12 > 5e4 * size_m or (both_scopes > 0 and both_scopes < 0.001 * trusted_revenue_m)
    union all
    select
        data_key, investee_key,
        case when scope_3 > 2e6 * size_m then 'scope_3_tco2e, ' else '' end || 'best_scope_123_tco2e',
        'scope 3 or total emissions of ' || {{ number_text('greatest(scope_3, total)') }}
        || ' t beside a revenue or EVIC of EUR ' || {{ decimal_text('size_m * 1e6') }}
    from trusted
    where greatest(scope_3, total) > 2e6 * size_m
    union all
    select
        sums.data_key, sums.investee_key, sums.field,
        'combined emissions of ' || {{ number_text('sums.number_value') }} || ' t, less than their part '
        || replace(parts.field, 'best_', '')
    from known as sums
    inner join known as parts on sums.data_key = parts.data_key and sums.investee_key = parts.investee_key
    where
        sums.field in ('best_scope_12_tco2e', 'best_scope_123_tco2e')
        and parts.field in ('scope_1_tco2e', 'best_scope_12_tco2e', 'scope_3_tco2e')
        and (
            sums.input_fields = 'scope_123_tco2e'
            or (sums.input_fields like 'scope_12_tco2e%' and parts.field = 'scope_1_tco2e')
        )
        and sums.number_value < 0.95 * parts.number_value and sums.fact_date <= parts.fact_date
    {% for field, amount, ready_field in [
        ('waste_t', 'waste', 'waste_intensity'), ('water_consumed_m3', 'water', 'water_intensity')
    ] %}
        union all
        select
            trusted.data_key, trusted.investee_key, '{{ field }}',
            '{{ field }} of ' || {{ number_text('trusted.' ~ amount) }} || ' beside a revenue of EUR '
            || {{ decimal_text('trusted.revenue_m * 1e6') }}
        from trusted
        inner join {{ ref('fields') }} as ranges on ranges.field = '{{ ready_field }}'
        where trusted.{{ amount }} > ranges.maximum * trusted.trusted_revenue_m
    {% endfor %}
    union all
    select
        data_key, investee_key, field,
        {{ number_text("case when field = 'tco2e_per_ppp_usd' then 1e6 else 1 end * number_value") }}
        || ' t per million from ' || input_fields
    from known
    where
        number_value > 0
        and case
            when field like '%country_intensity' then number_value not between 1 and 1e5
            when field = 'tco2e_per_ppp_usd' then number_value * 1e6 not between 1 and 1e5
            when field like '%per_million' or field like '%per_nav' then number_value > 1e6
        end
),

doubted_fields as (
    select data_key, investee_key, doubt, {{ each_match('fields', '[a-z0-9_]+') }} as field from doubts
)

select data_key, investee_key, field, min(doubt) as doubt
from doubted_fields
group by data_key, investee_key, field
