{# Reading a host's cells from their text. What does not read as its type is null, and the row says so in `problem`. #}

{% macro is_missing_mark(text) %}lower({{ text }}) in ('-', '--', '..', 'n/a', '#n/a', 'n.a.', 'null'){% endmacro %}

{# A cast alone would take NaN, infinity and 1_000. `percent` is what 100% stands for, where a percent sign may. #}
{% macro read_number(text, percent=none) -%}
    {%- set digits = '^[-+]?([0-9]+[.]?[0-9]*|[.][0-9]+)([eE](-[0-9]+|[+]?[0-9]{1,2}))?' -%}
    case
        when {{ matches(text, digits ~ '$') }} then try_cast({{ text }} as double)
        {%- if percent %}
        when {{ matches(text, digits ~ ' ?%$') }} then try_cast(trim(replace({{ text }}, '%', '')) as double) / (100 / {{ percent }})
        {%- endif %}
    end
{%- endmacro %}

{# Only forms that cannot be read in two ways. A year is its 31 December. #}
{% macro read_date(text, years=false) -%}
    try_cast(case
        when {{ matches(text, '^[0-9]{4}-[0-9]{2}-[0-9]{2}($|[ T])') }} then substr({{ text }}, 1, 10)
        when {{ matches(text, '^(19|20)[0-9]{6}$') }}
            then concat_ws('-', substr({{ text }}, 1, 4), substr({{ text }}, 5, 2), substr({{ text }}, 7, 2))
        {%- if years %}
        when {{ matches(text, '^(FY ?)?(19|20)[0-9]{2}$') }} then right({{ text }}, 4) || '-12-31'
        {%- endif %}
    end as date)
{%- endmacro %}

{# GBp and ZAc are hundredths, and must not become GBP and ZAC. #}
{% macro read_currency(text) -%}
    case when {{ matches(text, '^([A-Z]{3}|[A-Z]?[a-z]{2,3})$') }} and length({{ text }}) = 3 then upper({{ text }}) end
{%- endmacro %}

{# A spreadsheet or a seed takes the NACE code 06.10 for the number 6.1. #}
{% macro read_nace(text) %}case when {{ matches(text, '^[0-9][.][0-9]{1,2}$') }} then '0' || {{ text }} else {{ text }} end{% endmacro %}

{# Each country under its two codes and its name, in capitals. #}
{% macro country_words() -%}
    ({% for column in ['country', 'alpha_2', 'name'] -%}
        select upper({{ column }}) as word, country from {{ ref('countries') }}{{ ' union distinct ' if not loop.last }}
    {%- endfor %})
{%- endmacro %}

{# (SQL for the value, what the text must be) for one of declared_columns(). #}
{% macro read_column(column, text) %}
    {%- set word = "replace(lower(" ~ text ~ "), ' ', '_')" -%}
    {%- set number = read_number(text, 1 if column.type in ['share', 'ratio']) -%}
    {%- set whole = 'case when ' ~ matches(text, '^-?[0-9]{1,9}$') ~ ' then try_cast(' ~ text ~ ' as int) end' -%}
    {%- set code = ("upper(replace(" ~ text ~ ", ' ', ''))", none) -%}
    {%- if column.words -%}
        {{ return(('case when ' ~ word ~ ' in ' ~ text_list(column.words) ~ ' then ' ~ word ~ ' end', 'one of ' ~ column.words | join(', '))) }}
    {%- endif -%}
    {%- set value, wanted = {
        'number': (number, 'a number'),
        'ratio': (number, 'a number'),
        'positive': ('case when ' ~ number ~ ' > 0 then ' ~ number ~ ' end', 'a number above zero'),
        'share': (number, 'a share'),
        'integer': (whole, 'a whole number'),
        'year': (whole, 'a year'),
        'date': (read_date(text), 'a date such as 2024-12-31'),
        'flag': (
            'case when ' ~ word ~ " in ('true', 't', 'yes', 'y', '1') then true when "
            ~ word ~ " in ('false', 'f', 'no', 'n', '0') then false end", 'true or false'
        ),
        'currency': (read_currency(text), 'a currency code such as EUR'),
        'country': ('countries.country', 'an ISO 3166 code or name'),
        'code': code, 'isin': code, 'lei': code,
        'nace': (read_nace(text), none),
        'word': (word, none),
        'lower_case': ('lower(' ~ text ~ ')', none),
        'header': (column_key(text), none),
    }.get(column.type, (text, none)) -%}
    {%- set range = column.get('range') or {'share': [0, 1], 'year': [1990, 2200]}.get(column.type) -%}
    {{ return((value, wanted) if not range else (
        'case when ' ~ value ~ ' between ' ~ range | join(' and ') ~ ' then ' ~ value ~ ' end',
        wanted ~ ' from ' ~ range | join(' to ')
    )) }}
{% endmacro %}

{# The declared columns, each with `header`: the host's column that gives it, if any. #}
{% macro matched_columns(table, present) %}
    {%- set columns = declared_columns(table.kind) -%}
    {%- for column in columns if not column.constant -%}
        {%- do column.update({'header': ([column.name] + column.get('aliases', [])) | select('in', present) | first | default(none)}) -%}
    {%- endfor -%}
    {{ return(columns) }}
{% endmacro %}

{# A host's table in a plain layout, with the columns of its raw table and `problem`. No row is left out. #}
{% macro typed_rows(table) -%}
    {%- set present, cells, problems = host_columns(table), {}, [] -%}
    {%- set columns = matched_columns(table, present) -%}
    {%- for column in columns -%}
        {%- set text = present.get(column.header) -%}
        {%- set is_marked = text and column.type not in ['verbatim', 'lower_case'] -%}
        {%- do cells.update({
            column.name: 'case when not ' ~ is_missing_mark(text) ~ ' then ' ~ text ~ ' end' if is_marked else text
        }) -%}
    {%- endfor %}
    select
        {{ table.load_id }} as load_id,
        {{ text_literal(table.name) }} as source_file,
        texts.source_row,
        {%- for column in columns %}
            {%- set text = 'texts.' ~ column.name %}
            {%- set value, wanted = read_column(column, text) if column.header else ('null', none) %}
            {%- if column.constant %}
                {%- set value = text_literal(column.constant) %}
            {%- elif (table.kind, column.name) == ('holdings', 'weight') %}
                {%- set value, text = 'case when texts.market_value is null then ' ~ value ~ ' end', 'case when texts.market_value is null then texts.weight end' %}
            {%- elif column.name == 'portfolio_id' %}
                {%- set value = "case when upper(" ~ text ~ ") = 'ENTITY' then 'ENTITY' else " ~ text ~ " end" %}
            {%- endif %}
            {%- if column.required and column.header %}
                {%- do problems.append("case when " ~ text ~ " is null then '" ~ column.header ~ " is empty.' end") %}
            {%- endif %}
            {%- if wanted %}
                {%- do problems.append(
                    "case when " ~ value ~ " is null then '" ~ column.header ~ " is ' || " ~ text ~ " || ', which is not " ~ wanted ~ ".' end"
                ) %}
            {%- endif %}
        cast({{ value }} as {{ column.sql_type }}) as {{ column.name }},
        {%- endfor %}
        nullif(concat_ws(' ', {{ (problems or ["''"]) | join(', ') }}), '') as problem
    from ({{ numbered_rows(table, cells, present.get('source_row')) }}) as texts
    {#- While dbt parses, the columns are unknown, and it must learn that the countries may be read. #}
    {%- if not execute or columns | selectattr('type', 'eq', 'country') | list %}
    left join {{ country_words() }} as countries on upper(texts.country) = countries.word
    {%- endif %}
{%- endmacro %}
