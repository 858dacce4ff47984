{{ config(materialized=by_date(), pre_hook="{{ delete_stale('data_date') }}") }}

-- One row per investee and date, with the values that models use by name.

{% set numbers = [
    'best_evic', 'asset_value', 'revenue', 'best_scope_12_tco2e', 'scope_3_tco2e', 'scope_12_intensity',
    'tco2e_per_ppp_usd', 'land_use_tco2e_per_ppp_usd', 'renewable_consumption_share', 'renewable_energy_consumed_gwh',
    'waste_t', 'waste_intensity', 'water_consumed_m3', 'water_intensity', 'tax_rate', 'tax_paid', 'board_women_share'
] %}
{% set texts = ['sector', 'nace_section', 'nace_section_from_digits'] %}

with pivoted as (
    select
        data_key,
        investee_key,
        {% for field in numbers %}
            {{ of_field(field) }} as {{ field }},
        {% endfor %}
        {% for field in texts %}
            {{ of_field(field, 'text_value') }} as {{ field }},
        {% endfor %}
        {{ of_field('best_evic', 'fact_date') }} as evic_date,
        {{ of_field('best_evic', 'is_fallback') }} as is_book_value,
        {{ of_field('best_evic', 'is_late') }} as is_evic_late,
        {{ of_field('best_scope_12_tco2e', 'pcaf_score') }} as pcaf_score,
        {{ of_field('tco2e_per_ppp_usd', 'divisor') }} as gdp_ppp_usd,
        {{ of_field('tco2e_per_ppp_usd', 'is_fallback') }} as is_co2_only
    from {{ ref('int_values') }}
    where {{ is_stale('data_date') }} and field in {{ text_list(numbers + texts) }}
    group by data_key, investee_key
),

in_scope as (
    select distinct data_key, investee_key
    from {{ ref('int_values_chosen') }}
    where
        {{ is_stale('data_date') }} and source != 'holdings'
        and field not in ('esg_risk_score_year_before', 'country_risk_score_year_before')
)

select
    needed.*,
    in_scope.investee_key is not null as is_in_scope,
    coalesce(pivoted.nace_section_from_digits, upper(substr(pivoted.nace_section, 1, 1))) as nace_section,
    pivoted.sector,
    -- What the investee is owned against.
    case needed.investee_class
        when 'company' then pivoted.best_evic
        when 'real_estate' then pivoted.asset_value
    end as evic_eur,
    pivoted.evic_date,
    needed.investee_class = 'company' and coalesce(pivoted.is_book_value, false) as is_book_value,
    coalesce(pivoted.is_evic_late, false) as is_evic_late,
    case when pivoted.revenue > 0 then pivoted.revenue end as revenue_eur,
    {% for field in numbers[3:] %}
        pivoted.{{ field }},
    {% endfor %}
    pivoted.pcaf_score,
    pivoted.gdp_ppp_usd,
    coalesce(pivoted.is_co2_only, false) as is_co2_only
from {{ ref('int_investees_needed') }} as needed
left join pivoted on needed.data_key = pivoted.data_key and needed.investee_key = pivoted.investee_key
left join in_scope on needed.data_key = in_scope.data_key and needed.investee_key = in_scope.investee_key
where {{ is_stale('needed.data_date') }}
