{{ config(materialized='ephemeral') }}

-- What each source says of an investee's alignment on one date. The parts stay with their own total, so that this
-- year's total is never split by last year's gas.

{% set pattern = '^(?:fund_)?taxonomy_(turnover|capex|opex)_?(.*)_share$' %}
{% set others = taxonomy_parts()[2:] %}
{% set activities = {'gas': ('4_29', '4_30', '4_31'), 'nuclear': ('4_26', '4_27', '4_28')} %}

with facts as (
    select
        investee_key, source, fact_date, series_key, number_value, quality, load_id, source_row,
        coalesce(nullif(regexp_extract(field, '{{ pattern }}', 1), ''), 'turnover') as kpi,
        coalesce(nullif(regexp_extract(field, '{{ pattern }}', 2), ''), 'aligned') as field
    from {{ ref('int_facts') }}
    where field like '%taxonomy%'
),

pivoted as (
    select
        investee_key, source, fact_date, kpi,
        {% for field in ['aligned', 'estimated', 'eligible', 'coverage', 'ex_sovereigns'] + others %}
            {{ of_field(field) }} as {{ field }},
        {% endfor %}
        {% for fuel, numbers in activities.items() %}
            coalesce(
                {{ of_field(fuel) }}, {{ exact_sum('case when field in ' ~ numbers ~ ' then number_value end') }}
            ) as {{ fuel }},
            {{ of_field(fuel ~ '_ex_sovereigns') }} as {{ fuel }}_ex_sovereigns,
        {% endfor %}
        {% for column in ['series_key', 'load_id', 'source_row'] %}
            coalesce({{ of_field('aligned', column) }}, {{ of_field('estimated', column) }}, max({{ column }}))
                as {{ column }},
        {% endfor %}
        {{ of_field('aligned', 'quality') }} as quality
    from facts
    group by investee_key, source, fact_date, kpi
),

-- Companies round each figure to a tenth of a percent, so a part may pass its whole by that much.
bounded as (
    select
        *,
        coalesce(aligned, estimated) as total,
        coalesce(aligned, estimated) + 0.001 + 1e-9 as most,
        case when aligned is null then estimated is not null else coalesce(quality = 'estimated', false) end
            as is_estimated
    from pivoted
),

checked as (
    select
        *,
        coalesce(total > eligible + 0.001 + 1e-9, false) as exceeds_eligible,
        coalesce(
            coalesce(gas, 0) + coalesce(nuclear, 0) > most
            or coalesce(gas_ex_sovereigns, 0) + coalesce(nuclear_ex_sovereigns, 0) > ex_sovereigns + 0.001 + 1e-9,
            false
        ) as do_fuels_exceed
    from bounded
)

select
    investee_key, source, fact_date, kpi, series_key, load_id, source_row, is_estimated, eligible, coverage,
    total is not null as has_total,
    case when not exceeds_eligible then total end as aligned,
    ex_sovereigns,
    {% for part in ['gas', 'nuclear', 'gas_ex_sovereigns', 'nuclear_ex_sovereigns'] %}
        case when not do_fuels_exceed then {{ part }} end as {{ part | replace('gas', 'fossil_gas') }},
    {% endfor %}
    {% for part in others %}
        case when {{ part }} <= most then {{ part }} end as {{ part }},
    {% endfor %}
    nullif(concat_ws(
        '; ',
        {% for part in others %}
            case when {{ part }} > most then 'the {{ part | replace("_", " ") }} part exceeds all that is aligned' end,
        {% endfor %}
        case when do_fuels_exceed then 'gas and nuclear exceed all that is aligned' end,
        case when exceeds_eligible then 'the aligned share exceeds the eligible' end
    ), '') as contradiction
from checked
