{# What DuckDB and Spark spell differently. None is `default__`, which a host's `duckdb__` of that name would replace. #}

{% macro add_months(day, months) %}{{ return(adapter.dispatch('add_months')(day, months)) }}{% endmacro %}
{% macro duckdb__add_months(day, months) %}cast({{ day }} + to_months({{ months }}) as date){% endmacro %}
{% macro spark__add_months(day, months) %}add_months({{ day }}, {{ months }}){% endmacro %}

{% macro days_between(first, last) %}{{ return(adapter.dispatch('days_between')(first, last)) }}{% endmacro %}
{% macro duckdb__days_between(first, last) %}({{ last }} - {{ first }}){% endmacro %}
{% macro spark__days_between(first, last) %}datediff({{ last }}, {{ first }}){% endmacro %}

{% macro replace_all(text, pattern, by) %}{{ return(adapter.dispatch('replace_all')(text, pattern, by)) }}{% endmacro %}
{% macro duckdb__replace_all(text, pattern, by) %}regexp_replace({{ text }}, '{{ pattern }}', '{{ by }}', 'g'){% endmacro %}
{% macro spark__replace_all(text, pattern, by) %}regexp_replace({{ text }}, '{{ pattern }}', '{{ by }}'){% endmacro %}

{# One row for each match of the pattern. #}
{% macro each_match(text, pattern) %}{{ return(adapter.dispatch('each_match')(text, pattern)) }}{% endmacro %}
{% macro duckdb__each_match(text, pattern) %}unnest(regexp_extract_all({{ text }}, '{{ pattern }}', 0)){% endmacro %}
{% macro spark__each_match(text, pattern) %}explode(regexp_extract_all({{ text }}, '{{ pattern }}', 0)){% endmacro %}

{# One row for each of {name: SQL}, as the two columns `name_as` and `cell_as`. #}
{% macro each_cell(cells, name_as, cell_as) %}{{ return(adapter.dispatch('each_cell')(cells, name_as, cell_as)) }}{% endmacro %}
{% macro duckdb__each_cell(cells, name_as, cell_as) -%}
    unnest(['{{ cells | join("', '") }}']) as {{ name_as }}, unnest([{{ cells.values() | join(', ') }}]) as {{ cell_as }}
{%- endmacro %}
{% macro spark__each_cell(cells, name_as, cell_as) -%}
    stack({{ cells | length }}{% for name, cell in cells.items() %}, '{{ name }}', {{ cell }}{% endfor %}) as ({{ name_as }}, {{ cell_as }})
{%- endmacro %}

{# The rows of a group as one list, and a list as one row for each item. #}
{% macro list_of() %}{{ return(adapter.dispatch('list_of')(varargs | join(', '))) }}{% endmacro %}
{% macro duckdb__list_of(columns) %}list(struct_pack({{ columns }})){% endmacro %}
{% macro spark__list_of(columns) %}collect_list(struct({{ columns }})){% endmacro %}

{% macro each_item(items) %}{{ return(adapter.dispatch('each_item')(items)) }}{% endmacro %}
{% macro duckdb__each_item(items) %}unnest({{ items }}){% endmacro %}
{% macro spark__each_item(items) %}explode({{ items }}){% endmacro %}

{# The distinct texts of a group, in order and separated by commas. #}
{% macro listed(text) %}{{ return(adapter.dispatch('listed')(text)) }}{% endmacro %}
{# Without the filter, DuckDB would gather every null before it drops them. #}
{% macro duckdb__listed(text) -%}
    {%- set texts = 'list(' ~ text ~ ') filter (where (' ~ text ~ ') is not null)' -%}
    coalesce(array_to_string(list_sort(list_distinct({{ texts }})), ', '), '')
{%- endmacro %}
{% macro spark__listed(text) %}array_join(array_sort(collect_set({{ text }})), ', '){% endmacro %}

{# A 64-bit key of some values. Large joins use it in place of text. #}
{% macro key_of() %}{{ return(adapter.dispatch('key_of')(varargs)) }}{% endmacro %}
{# DuckDB joins the last value's hash on by XOR, so that equal values would cancel. Hashing again mixes it in. #}
{% macro duckdb__key_of(columns) %}cast(hash(hash({{ columns | join(', ') }})) >> 1 as bigint){% endmacro %}
{# Spark's hash skips nulls, so that (a, null) would equal (null, a). #}
{% macro spark__key_of(columns) -%}
    xxhash64({% for column in columns %}{{ column }}, isnull({{ column }}){{ ', ' if not loop.last }}{% endfor %})
{%- endmacro %}

{% macro text_literal(text) %}{{ return(adapter.dispatch('text_literal')(text | string)) }}{% endmacro %}
{% macro duckdb__text_literal(text) %}'{{ text | replace("'", "''") }}'{% endmacro %}
{% macro spark__text_literal(text) %}'{{ text | replace('\\', '\\\\') | replace("'", "\\'") }}'{% endmacro %}

{# A sum of doubles depends on the order of its terms, and so on threads. This one is in fixed point, to 1e-15. #}
{% macro exact_sum(number, over='') %}{{ return(adapter.dispatch('exact_sum')(number, over and ' over ' ~ over)) }}{% endmacro %}
{% macro duckdb__exact_sum(number, over) -%}
    (cast(sum(cast(({{ number }}) * {{ 2 ** 50 }}e0 as hugeint)){{ over }} as double) / {{ 2 ** 50 }}e0)
{%- endmacro %}
{% macro spark__exact_sum(number, over) %}cast(sum(cast({{ number }} as decimal(38, 15))){{ over }} as double){% endmacro %}

{# Twelve significant digits. #}
{% macro rounded(number) %}{{ return(adapter.dispatch('rounded')(number)) }}{% endmacro %}
{% macro duckdb__rounded(number) %}cast(printf('%.11e', {{ number }}) as double){% endmacro %}
{% macro spark__rounded(number) %}try_cast(format_string('%.11e', {{ number }}) as double){% endmacro %}
