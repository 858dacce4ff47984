{% macro exact_mean(number) %}{{ exact_sum(number) }} / nullif(count({{ number }}), 0){% endmacro %}

{% macro matches(text, pattern) %}(regexp_extract({{ text }}, '{{ pattern }}', 0) != ''){% endmacro %}

{# The place of an item in a comma-separated list, for ordering; null when it is not in it. #}
{% macro place_in(item, items) -%}
    nullif(instr(',' || replace({{ items }}, ' ', '') || ',', ',' || {{ item }} || ','), 0)
{%- endmacro %}

{# Lower is asked first: an override, the field's own list, then the general list, then all other sources. #}
{% macro source_rank(source, field_sources, sources) -%}
    coalesce(case when {{ source }} = 'override' then 0 end, {{ place_in(source, field_sources) }}, 1000 + {{ place_in(source, sources) }}, 10000)
{%- endmacro %}

{# A header or metric id in the form that raw column names have. #}
{% macro column_key(text) %}trim(both '_' from {{ replace_all('lower(' ~ text ~ ')', '[^a-z0-9]+', '_') }}){% endmacro %}

{% macro decimal_text(number, places=0) %}cast(cast({{ number }} as decimal(38, {{ places }})) as string){% endmacro %}

{# Up to four decimals, and never an exponent. #}
{% macro number_text(number) %}regexp_replace({{ decimal_text(number, 4) }}, '[.]?0{1,4}$', ''){% endmacro %}

{# The same with eight. #}
{% macro exact_text(number) %}regexp_replace({{ decimal_text(number, 8) }}, '[.]?0{1,8}$', ''){% endmacro %}

{% macro percent_text(share) %}{{ decimal_text('100 * (' ~ share ~ ')', 1) }} || '%'{% endmacro %}

{# The value of one field among an investee's rows. #}
{% macro of_field(field, column='number_value') %}max(case when field = '{{ field }}' then {{ column }} end){% endmacro %}

{# Estimated when any part is, reported when all are, and otherwise not stated. #}
{% macro joint_quality(first, second) -%}
    case
        when 'estimated' in ({{ first }}, {{ second }}) then 'estimated'
        when {{ first }} = 'reported' and {{ second }} = 'reported' then 'reported'
    end
{%- endmacro %}

{# Whether an amount is more than the whole, beyond what rounding explains. #}
{% macro exceeds(amount, whole) %}({{ amount }} > {{ whole }} * (1 + 1e-9)){% endmacro %}

{% macro text_list(texts) %}(
    {%- for text in texts %}
    '{{ text }}'{{ ',' if not loop.last }}
    {%- endfor %}
){% endmacro %}

{# The logarithmic mean of two numbers of one sign: their difference over that of their logarithms. #}
{% macro log_mean(first, second) -%}
    case
        when abs({{ second }} / {{ first }} - 1) < 1e-7 then ({{ first }} + {{ second }}) / 2
        else ({{ second }} - {{ first }}) / ln({{ second }} / {{ first }})
    end
{%- endmacro %}

{# Whether a day is in the year in which the firm began to consider adverse impacts, and before it did. #}
{% macro is_before_period(day, since) %}coalesce({{ day }} < {{ since }} and year({{ day }}) = year({{ since }}), false){% endmacro %}

{# The columns of a model that has been built. Until it is, as when the project is only compiled, the stand-ins serve. #}
{% macro column_names(relation, stand_ins) %}
    {{ return((adapter.get_columns_in_relation(relation) | map(attribute='name') | list if execute) or stand_ins) }}
{% endmacro %}
