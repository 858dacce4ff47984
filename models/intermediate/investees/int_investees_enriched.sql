-- The issuer-enriched layer: each investee with the data of one date and basis, a column for each field, in EUR.
-- Carbon, the sustainable tests and the PAIs all read it. It has none of our estimates.

{% set letter = 'upper(substr(stated_nace_section, 1, 1))' %}

-- One pivot for each topic: a single one would try every value against every column.
with
{% for topic, fields in enriched_fields().items() %}
    {{ topic }} as (
        select
            {% for field in fields %}
                {{ of_field(field, 'text_value' if field in text_fields() else 'number_value') }}
                    as {{ enriched_column(field) }},
            {% endfor %}
            data_key,
            investee_key
        from {{ ref('int_values') }}
        where field in {{ text_list(fields) }}
        group by data_key, investee_key
    ),
{% endfor %}

described as (
    select
        {{ of_field('best_evic', 'fact_date') }} as evic_date,
        {{ of_field('best_evic', 'currency') }} as evic_currency,
        {{ of_field('best_evic', 'is_fallback') }} as is_book_value,
        {{ of_field('best_evic', 'is_late') }} as is_evic_late,
        {{ of_field('best_scope_12_tco2e', 'pcaf_score') }} as pcaf_score,
        not {{ of_field('best_scope_123_tco2e', 'is_partial') }} as has_all_scopes,
        {{ of_field('tco2e_per_ppp_usd', 'divisor') }} as gdp_ppp_usd,
        {{ of_field('tco2e_per_ppp_usd', 'is_fallback') }} as is_co2_only,
        -- A score that is a year old is also the score of a year before, and shows no trend against itself.
        {% for score in ['esg_risk_score', 'country_risk_score'] %}
            {% set earlier = score ~ '_year_before' %}
            case
                when {{ of_field(earlier, 'fact_date') }} < {{ add_months(of_field(score, 'fact_date'), 12) }}
                    then {{ of_field(earlier) }}
            end as {{ earlier }},
        {% endfor %}
        data_key,
        investee_key
    from {{ ref('int_values') }}
    where
        field in ('best_evic', 'best_scope_12_tco2e', 'best_scope_123_tco2e', 'tco2e_per_ppp_usd')
        or field in (
            'esg_risk_score', 'esg_risk_score_year_before', 'country_risk_score', 'country_risk_score_year_before'
        )
    group by data_key, investee_key
),

in_scope as (
    select distinct data_key, investee_key
    from {{ ref('int_values_chosen') }}
    where
        source != 'holdings'
        and field not in ('esg_risk_score_year_before', 'country_risk_score_year_before', 'fund_sfdr_article')
),

joined as (
    select
        needed.*, names.investee_id,
        in_scope.investee_key is not null as is_in_scope,
        {% for topic, fields in enriched_fields().items() %}
            {% for field in fields %}
                {{ topic }}.{{ enriched_column(field) }},
            {% endfor %}
        {% endfor %}
        described.evic_date, described.evic_currency, described.pcaf_score, described.has_all_scopes,
        described.gdp_ppp_usd, described.esg_risk_score_year_before, described.country_risk_score_year_before,
        needed.investee_class = 'company' and coalesce(described.is_book_value, false) as is_book_value,
        coalesce(described.is_evic_late, false) as is_evic_late,
        coalesce(described.is_co2_only, false) as is_co2_only,
        case when companies.revenue_eur > 0 then companies.revenue_eur / 1e6 end as revenue_m,
        -- Formula 5 of Annex I. A building that need not follow the energy rules is in neither side of the ratio.
        case
            when buildings.is_subject_to_energy_rules = 0 then 'is_subject_to_energy_rules'
            when buildings.year_built > 2020 and buildings.meets_nzeb is not null then 'meets_nzeb'
            when buildings.year_built <= 2020 and buildings.epc_rating is not null then 'epc_rating'
        end as efficiency_field
    from {{ ref('int_investees_needed') }} as needed
    left join {{ ref('int_investees_named') }} as names on needed.investee_key = names.investee_key
    {% for part in enriched_fields() | list + ['described', 'in_scope'] %}
        left join {{ part }} on needed.data_key = {{ part }}.data_key and needed.investee_key = {{ part }}.investee_key
    {% endfor %}
),

ratios as (
    select
        *,
        case when has_all_scopes or ready_ghg_intensity is null then scope_123_tco2e / revenue_m end
            as own_ghg_intensity,
        scope_12_tco2e / revenue_m as own_scope_12_intensity,
        energy_consumed_gwh / revenue_m as own_energy_intensity,
        water_consumed_m3 / revenue_m as own_water_intensity,
        waste_t / revenue_m as own_waste_intensity,
        1e6 * accidents / nullif(greatest(hours_worked, 0), 0) as own_accident_rate,
        highest_pay_eur / nullif(greatest(median_pay_eur, 0), 0) as own_ceo_pay_ratio,
        energy_consumed_gwh / nullif(greatest(floor_area_m2, 0), 0) as own_energy_per_m2_gwh
    from joined
)

select
    *,
    coalesce(nace_section_from_digits, case when not {{ contradicts_letter('sector', letter) }} then {{ letter }} end)
        as nace_section,
    -- The denominator of ownership.
    case investee_class when 'company' then evic_eur when 'real_estate' then asset_value_eur end as base_eur,
    case efficiency_field
        when 'is_subject_to_energy_rules' then 0e0
        when 'meets_nzeb' then 1 - meets_nzeb
        when 'epc_rating' then case when epc_rating in ('A', 'B') then 0e0 else 1e0 end
        else is_energy_inefficient
    end as is_inefficient,
    -- A source's ready ratio serves where the parts are absent, or are only some of the scopes.
    {% for ratio in ratio_fields() %}
        coalesce(own_{{ ratio }}, ready_{{ ratio }}) as {{ ratio }},
    {% endfor %}
    concat_ws(
        ',',
        {% for ratio in ratio_fields() %}
            case when own_{{ ratio }} is not null then '{{ ratio }}' end,
        {% endfor %}
        ''
    ) as own_ratios
from ratios
