{# The quantities that a company may take from its peers, and the sums of scopes that serve where the peers have no parts. #}
{% macro estimated_fields() %}
    {{ return([
        'scope_1_tco2e', 'best_scope_2_tco2e', 'scope_3_tco2e', 'best_scope_12_tco2e', 'best_scope_123_tco2e',
        'energy_consumed_gwh', 'waste_t', 'hazardous_waste_t', 'non_recycled_waste_t', 'water_consumed_m3',
        'water_emissions_t'
    ]) }}
{% endmacro %}

{# The ready-made ratios to revenue from which a quantity follows. #}
{% macro intensity_fields() %}
    {{ return({
        'best_scope_12_tco2e': 'scope_12_intensity', 'best_scope_123_tco2e': 'ghg_intensity',
        'energy_consumed_gwh': 'energy_intensity', 'waste_t': 'waste_intensity', 'water_consumed_m3': 'water_intensity'
    }) }}
{% endmacro %}

{# The other fields that peers need: their sectors, their size, and the parts of the sums above. #}
{% macro peer_fields() %}
    {{ return([
        'sector', 'nace_digits', 'nace_section', 'nace_section_from_digits', 'revenue', 'evic',
        'market_cap', 'total_debt', 'preferred_stock', 'minority_interest', 'total_capital', 'book_equity',
        'scope_2_tco2e', 'scope_2_market_tco2e', 'scope_12_tco2e', 'scope_123_tco2e'
    ]) }}
{% endmacro %}

{# The data key under which a date has these fields for every loaded issuer. No snapshot has it, so no figure reads them. #}
{% macro peers_key(data_key) %}{{ key_of("'peers'", data_key) }}{% endmacro %}

{# A number brought between two bounds, either of which may be null. Unlike `least`, it leaves a null as it is. #}
{% macro kept_within(number, lowest, highest) -%}
    case
        when {{ number }} < {{ lowest }} then {{ lowest }}
        when {{ number }} > {{ highest }} then {{ highest }}
        else {{ number }}
    end
{%- endmacro %}
