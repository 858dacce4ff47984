-- A profile is one investee with the data of one date and basis. These are the values that models use by name.

with known as (
    select * from {{ ref('int_values') }}
),

pivoted as (
    select
        data_key,
        investee_key,
        {{ of_field('sector', 'text_value') }} as sector,
        {{ of_field('holdings_sector', 'text_value') }} as holdings_sector,
        {{ of_field('nace_section', 'text_value') }} as nace_section,
        {{ of_field('nace_section_from_digits', 'text_value') }} as nace_section_from_digits,

        {{ of_field('best_evic') }} as evic_eur,
        {{ of_field('best_evic', 'fact_date') }} as evic_date,
        {{ of_field('best_evic', 'currency') }} as evic_currency,
        {{ of_field('best_evic', 'is_fallback') }} as is_book_value,
        {{ of_field('best_evic', 'is_late') }} as is_evic_late,
        {{ of_field('asset_value') }} as asset_value_eur,
        {{ of_field('revenue') }} as revenue_eur,

        {{ of_field('best_scope_12_tco2e') }} as scope_12_tco2e,
        {{ of_field('best_scope_12_tco2e', 'pcaf_score') }} as pcaf_score,
        {{ of_field('scope_3_tco2e') }} as scope_3_tco2e,
        {{ of_field('scope_12_intensity') }} as scope_12_intensity,

        {{ of_field('tco2e_per_ppp_usd') }} as tco2e_per_ppp_usd,
        {{ of_field('tco2e_per_ppp_usd', 'divisor') }} as gdp_ppp_usd,
        {{ of_field('tco2e_per_ppp_usd', 'is_fallback') }} as is_co2_only,
        {{ of_field('land_use_tco2e_per_ppp_usd') }} as land_use_tco2e_per_ppp_usd,

        {{ of_field('renewable_consumption_share') }} as renewable_consumption_share,
        {{ of_field('renewable_energy_consumed_gwh') }} as renewable_energy_consumed_gwh,
        {{ of_field('waste_t') }} as waste_t,
        {{ of_field('waste_intensity') }} as waste_intensity,
        {{ of_field('water_consumed_m3') }} as water_consumed_m3,
        {{ of_field('water_intensity') }} as water_intensity,
        {{ of_field('tax_rate') }} as tax_rate,
        {{ of_field('tax_paid') }} as tax_paid,
        {{ of_field('board_women_share') }} as board_women_share
    from known
    where
        field in (
            'sector', 'holdings_sector', 'nace_section', 'nace_section_from_digits', 'best_evic',
            'asset_value', 'revenue',
            'best_scope_12_tco2e', 'scope_3_tco2e', 'scope_12_intensity', 'tco2e_per_ppp_usd',
            'land_use_tco2e_per_ppp_usd', 'renewable_consumption_share', 'renewable_energy_consumed_gwh', 'waste_t',
            'waste_intensity', 'water_consumed_m3', 'water_intensity', 'tax_rate', 'tax_paid', 'board_women_share'
        )
    group by data_key, investee_key
),

in_scope as (
    select distinct data_key, investee_key
    from {{ ref('int_values_chosen') }}
    where
        source != 'holdings'
        and field not in ('esg_risk_score_year_before', 'country_risk_score_year_before')
)

select
    needed.*,
    in_scope.investee_key is not null as is_in_scope,
    pivoted.sector,
    pivoted.holdings_sector,
    coalesce(pivoted.nace_section_from_digits, upper(substr(pivoted.nace_section, 1, 1))) as nace_section,

    -- The denominator of ownership, which for a building is its value.
    case needed.investee_class
        when 'company' then pivoted.evic_eur
        when 'real_estate' then pivoted.asset_value_eur
    end as evic_eur,
    pivoted.evic_date,
    pivoted.evic_currency,
    needed.investee_class = 'company' and coalesce(pivoted.is_book_value, false) as is_book_value,
    coalesce(pivoted.is_evic_late, false) as is_evic_late,
    case when pivoted.revenue_eur > 0 then pivoted.revenue_eur end as revenue_eur,

    pivoted.scope_12_tco2e, pivoted.pcaf_score, pivoted.scope_3_tco2e, pivoted.scope_12_intensity,
    pivoted.tco2e_per_ppp_usd, pivoted.gdp_ppp_usd, pivoted.land_use_tco2e_per_ppp_usd,
    coalesce(pivoted.is_co2_only, false) as is_co2_only,

    pivoted.renewable_consumption_share, pivoted.renewable_energy_consumed_gwh, pivoted.waste_t,
    pivoted.waste_intensity, pivoted.water_consumed_m3, pivoted.water_intensity, pivoted.tax_rate, pivoted.tax_paid,
    pivoted.board_women_share
from {{ ref('int_investees_needed') }} as needed
left join pivoted on needed.data_key = pivoted.data_key and needed.investee_key = pivoted.investee_key
left join in_scope on needed.data_key = in_scope.data_key and needed.investee_key = in_scope.investee_key
