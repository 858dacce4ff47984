{# How the rows of several files about one thing come together. #}

{# SQL for each cell of an input's key. Ids that differ only in case are one. #}
{% macro key_cells(table) %}
    {%- set cells = [] -%}
    {%- for name in declared(table).get('key', []) -%}
        {%- do cells.append('upper(' ~ name ~ ')' if name.endswith('_id') else name) -%}
    {%- endfor -%}
    {{ return(cells) }}
{% endmacro %}

{# Later rows are higher. #}
{% macro load_order() %}(load_id * 1e10 + source_row){% endmacro %}

{# One row for each key, with the last value that each column was given, and the place of the last row. #}
{% macro merged(table, rows) -%}
    select
        {%- for column in input_columns(table) %}
        max_by({{ column.name }}, case when {{ column.name }} is not null then {{ load_order() }} end) as {{ column.name }}{{ ',' if not loop.last }}
        {%- endfor %}
    from ({{ rows }}) as given
    group by {{ key_cells(table) | join(', ') }}
{%- endmacro %}

{#
    Each portfolio's id under `code`, its spelling in capitals: as the holdings in force have it, else as it is listed.
    With `by_isin`, a listed portfolio is also found under its ISIN.
#}
{% macro portfolio_spellings(by_isin=false) -%}
    (
        select code, min_by(portfolio_id, preference || portfolio_id) as portfolio_id
        from (
            select upper(portfolio_id) as code, portfolio_id, '1' as preference from {{ ref('stg_firm__holding_parts') }}
            union all
            select upper(portfolio_id), portfolio_id, '3' from ({{ active('portfolios') }}) as listed
            {%- if by_isin %}
            union all
            select isin, min(portfolio_id), '2' from ({{ active('portfolios') }}) as listed
            where isin != upper(portfolio_id)
            group by isin
            having count(distinct upper(portfolio_id)) = 1
            {%- endif %}
        ) as spellings
        group by code
    )
{%- endmacro %}

{# The active rows of an input, with each portfolio that they name under its one id. #}
{% macro respelled(table) -%}
    {%- set names = input_columns(table) | map(attribute='name') | list -%}
    {%- set ids = names | select('in', ['portfolio_id', 'benchmark_id']) | list -%}
    {#- Always rendered, since dbt must learn what it reads while the columns are still unknown. -#}
    {%- set spellings = portfolio_spellings(by_isin=declared(table).merges) -%}
    select * from (
        select
            {%- for name in names %}
            {{ 'coalesce(' ~ name ~ 's.portfolio_id, given.' ~ name ~ ') as ' if name in ids else 'given.' }}{{ name }}{{ ',' if not loop.last }}
            {%- endfor %}
        from ({{ active(table) }}) as given
        {%- for name in ids %}
        left join {{ spellings }} as {{ name }}s on upper(given.{{ name }}) = {{ name }}s.code
        {%- endfor %}
    ) as respelled
{%- endmacro %}

{# newest(), with each security under its one id. #}
{% macro newest_of_securities(table) -%}
    select
        {%- for column in input_columns(table) if column.name != 'security_id' %}
        given.{{ column.name }},
        {%- endfor %}
        coalesce(securities.security_id, given.security_id) as security_id
    from ({{ newest(table) }}) as given
    left join {{ ref('stg_firm__securities') }} as securities on upper(given.security_id) = upper(securities.security_id)
{%- endmacro %}
