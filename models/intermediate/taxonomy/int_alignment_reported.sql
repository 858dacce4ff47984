{{ config(materialized='ephemeral') }}

-- What each source says of an investee's alignment on one date. The parts stay with their own total, so that this
-- year's total is never split by last year's gas.

{% set pattern = '^(?:fund_)?taxonomy_(turnover|capex|opex)_?(.*)_share$' %}
{% set others = taxonomy_parts()[2:] %}
{% set activities = {'gas': ('4_29', '4_30', '4_31'), 'nuclear': ('4_26', '4_27', '4_28')} %}

with held as (
    select * from {{ ref('int_investees_needed') }}
    where is_held and investee_class != 'sovereign' and is_judged
),

offered as (
    select
        held.profile_key, held.investee_class, facts.source, series.source_rank, series.is_late, facts.fact_date,
        facts.field, facts.number_value, facts.quality, facts.load_id, facts.source_row,
        abs({{ days_between('facts.fact_date', 'series.data_date') }}) as age_days
    from {{ ref('int_facts') }} as facts
    inner join {{ ref('int_series_ranked') }} as series on facts.series_key = series.series_key
    inner join held on series.data_key = held.data_key and facts.investee_key = held.investee_key
    left join {{ ref('int_facts_outdated') }} as outdated
        on facts.investee_key = outdated.investee_key and facts.series_key = outdated.series_key
    -- Both sides name the fields. Otherwise every series would first meet every investee.
    where
        facts.field like '%taxonomy%' and series.field like '%taxonomy%' and facts.source != 'override'
        and coalesce(series.data_date < outdated.outdated_on, true)
),

corrections as (
    select held.profile_key, held.investee_class, chosen.*
    from {{ ref('int_values_chosen') }} as chosen
    inner join held on chosen.data_key = held.data_key and chosen.investee_key = held.investee_key
    where chosen.field like '%taxonomy%' and chosen.source = 'override'
),

reports as (
    select distinct profile_key, source, source_rank, is_late, fact_date, age_days from offered
),

-- A correction stands in every report, so that it meets the parts or the total that go with it.
corrected as (
    select offered.*
    from offered
    anti join corrections on offered.profile_key = corrections.profile_key and offered.field = corrections.field
    union all
    select
        corrections.profile_key, corrections.investee_class, coalesce(reports.source, corrections.source),
        reports.source_rank, corrections.is_late,
        coalesce(reports.fact_date, corrections.fact_date), corrections.field, corrections.number_value,
        corrections.quality, corrections.load_id, corrections.source_row, reports.age_days
    from corrections
    left join reports on corrections.profile_key = reports.profile_key and corrections.is_late = reports.is_late
),

facts as (
    select
        profile_key, source, source_rank, is_late, fact_date, age_days, number_value, quality, load_id, source_row,
        coalesce(nullif(regexp_extract(field, '{{ pattern }}', 1), ''), 'turnover') as kpi,
        case
            when field = 'is_taxonomy_aligned' then 'flag'
            else coalesce(nullif(regexp_extract(field, '{{ pattern }}', 2), ''), 'aligned')
        end as field
    from corrected
    -- The flag is a building's. A company counts at its KPIs.
    where {{ is_taxonomy_kpi('field') }} or (field = 'is_taxonomy_aligned' and investee_class = 'real_estate')
),

pivoted as (
    select
        profile_key, source, source_rank, is_late, fact_date, age_days, kpi,
        coalesce({{ of_field('aligned') }}, {{ of_field('flag') }}) as aligned,
        {{ of_field('aligned') }} is null as lacks_share,
        {% for field in ['estimated', 'eligible', 'coverage', 'ex_sovereigns'] + others %}
            {{ of_field(field) }} as {{ field }},
        {% endfor %}
        {% for fuel, numbers in activities.items() %}
            coalesce(
                {{ of_field(fuel) }}, {{ exact_sum('case when field in ' ~ numbers ~ ' then number_value end') }}
            ) as {{ fuel }},
            {{ of_field(fuel ~ '_ex_sovereigns') }} as {{ fuel }}_ex_sovereigns,
        {% endfor %}
        {% for column in ['load_id', 'source_row'] %}
            coalesce({{ of_field('aligned', column) }}, {{ of_field('estimated', column) }}, max({{ column }}))
                as {{ column }},
        {% endfor %}
        {{ of_field('aligned', 'quality') }} as quality
    from facts
    group by profile_key, source, source_rank, is_late, fact_date, age_days, kpi
),

-- Companies round each figure to a tenth of a percent, so a part may pass its whole by that much.
bounded as (
    select
        *,
        -- Where nothing is eligible, nothing is aligned.
        coalesce(aligned, estimated, case when eligible = 0 then 0e0 end) as total,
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
    profile_key, source, source_rank, is_late, fact_date, age_days, kpi, load_id, source_row, is_estimated, eligible,
    coverage, lacks_share,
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
