{#
    What is wrong with a mart's rows, read in one pass. A test unites several of these, since each node costs time.

    keys       The columns that tell its rows apart. None may be null, unless it ends in `?`.
    due        A relation that says what the mart must hold: for each value of `per`, at least `row_count` rows.
    sums       {column of `due`: expression over the mart}. Each must add up to it, wherever `due` knows it.
    where      The part of a large view that is read: see is_sampled.
    is_unique  False where lots may repeat the keys. A sum must then show a repeated row.
#}
{% macro mart_faults(mart, keys, due, per, sums={}, where='true', is_unique=true) -%}
    {%- set columns = keys | map('replace', '?', '') | list -%}
    {%- set places = per | join(', ') -%}
    select * from (
        select
            '{{ mart }}' as mart,
            concat_ws(' ', {% for column in per %}cast({{ column }} as string){{ ', ' if not loop.last }}{% endfor %}) as place,
            case
                when sum(null_count) > 0 then 'a key is null'
                when sum(repeat_count) > 0 then 'a row is repeated'
                when sum(row_count) < sum(due_count) then 'rows are missing'
                {%- for name in sums %}
                when sum(due_{{ name }}) is not null and not coalesce(
                    abs(sum({{ name }}) - sum(due_{{ name }})) <= 1e-9 * (1 + sum(gross_{{ name }})), sum(due_{{ name }}) = 0
                ) then '{{ name }} does not add up'
                {%- endfor %}
            end as fault
        from (
            select
                {{ places }},
                {%- for name, term in sums.items() %}
                sum({{ term }}) as {{ name }}, sum(abs({{ term }})) as gross_{{ name }}, null as due_{{ name }},
                {%- endfor %}
                count(*) as row_count,
                0 as due_count,
                {{ 'count(*) - count(distinct ' ~ key_of(*columns) ~ ')' if is_unique else 0 }} as repeat_count,
                count(case when {% for key in keys if '?' not in key %}{{ key }} is null{{ ' or ' if not loop.last }}{% endfor %} then 1 end) as null_count
            from {{ ref(mart) }}
            where {{ where }}
            group by {{ places }}
            union all
            select {{ places }}, {% for name in sums %}null, null, {{ name }}, {% endfor %}0, row_count, 0, 0
            from {{ due }}
        ) as sides
        group by {{ places }}
    ) as judged
    where fault is not null
{%- endmacro %}

{# The portfolios and dates for which figures are due: each that has holdings, and ENTITY's first and last. #}
{% macro snapshots_due() -%}
    select portfolio_id, as_of_date from {{ ref('stg_firm__holding_parts') }}
    {%- for day in ['first_date', 'last_date'] %}
    union distinct
    select portfolio_id, {{ day }} from {{ ref('portfolios') }} where portfolio_id = 'ENTITY' and {{ day }} is not null
    {%- endfor %}
{%- endmacro %}

{#
    The condition for the rows of a large view that are tested. Read whole, such a view can cost many times the build, so an
    ordinary build takes one fund on the last quarter-end. Its values are written out, since an engine carries a constant into
    a view and not a subquery.
#}
{% macro is_sampled(by=['portfolio_id', 'as_of_date']) -%}
    {%- set query -%}
        select parts.portfolio_id, parts.as_of_date
        from {{ ref('stg_firm__holding_parts') }} as parts
        inner join {{ ref('portfolios') }} as portfolios on parts.portfolio_id = portfolios.portfolio_id
        order by
            portfolios.kind in ('fund', 'mandate') desc, month(parts.as_of_date) % 3 = 0 desc, parts.as_of_date desc,
            parts.portfolio_id
    {%- endset -%}
    {{ return(is_first_of(query, by, ref('portfolios'))) }}
{%- endmacro %}

{# That the columns are as on the query's first row. True under `sfdr_audit: all`, and until `relation` is built. #}
{% macro is_first_of(query, columns, relation) -%}
    {%- set rows = run_query(query ~ ' limit 1') if execute and not audits_all() and load_relation(relation) else [] -%}
    {%- for column in columns if rows | length and rows[0][column] is not none -%}
        {{ column }} = {{ 'date ' if column == 'as_of_date' }}{{ text_literal(rows[0][column]) }}{{ ' and ' if not loop.last }}
    {%- else -%}
        true
    {%- endfor -%}
{%- endmacro %}
