{{ config(enabled=has_host_inputs(), materialized='table') }}

{% set identifiers = text_list(['issuer_id', 'security_id', 'isin', 'lei', 'cusip', 'ticker', 'name']) %}

with written as (
    select
        cast(null as int) as load_id, cast(null as string) as source_file, cast(null as int) as source_row,
        cast(null as string) as column_name, cast(null as string) as cell
    where false
    {% for table in host_tables(wide_inputs()) %}
        {% set columns, cells, names = host_columns(table), {}, {} %}
        {% for name in columns | sort if name != 'source_row' %}
            {% do cells.update({'cell_' ~ loop.index: columns[name]}) %}
            {% do names.update({name: 'cell_' ~ loop.index}) %}
        {% endfor %}
        union all
        select
            {{ table.load_id }}, {{ text_literal(table.name) }}, source_row,
            {{ each_cell(names or {'none': 'null'}, 'column_name', 'cell') }}
        from ({{ numbered_rows(table, cells, columns.get('source_row')) }}) as numbered
    {% endfor %}
),

code_words as (
    select * from {{ ref('stg_catalogue__code_words') }}
),

-- A mark such as n/a is no cell, unless a code list gives it a value. A placeholder would join all rows that have it.
filled as (
    select
        headers.*,
        written.source_file,
        written.source_row,
        code_words.word is not null as is_code_word,
        case
            when headers.key_field in ('isin', 'lei', 'cusip') and length(replace(written.cell, ' ', '')) <= 20
                then upper(replace(written.cell, ' ', ''))
            when headers.nace_field = 'nace_class' and {{ matches('written.cell', '^[0-9]{1,2}[.][0-9]$') }}
                then {{ read_nace('written.cell') }} || '0'
            when headers.nace_field is not null then {{ read_nace('written.cell') }}
            else written.cell
        end as text_value
    from written
    inner join {{ ref('stg_inputs__columns') }} as headers
        on written.load_id = headers.load_id and written.column_name = headers.column_name
    left join code_words on headers.code_list = code_words.code_list and lower(written.cell) = code_words.word
    where written.cell is not null and (code_words.value is not null or not (
        {{ is_missing_mark('written.cell') }}
        or written.cell = 'NA' and coalesce(headers.key_field, '') not in ('country', 'ticker', 'name')
        or lower(written.cell) in ('nan', 'none', 'not available', 'not applicable', 'unknown', '0')
        and coalesce(headers.key_field, 'name') not in ('ticker', 'name')
        or lower(written.cell) in ('nan', 'none', 'not available', 'not applicable', 'unknown')
        and headers.source != 'plain' and coalesce(headers.type, '') = 'text' and headers.code_list is null
    ))
),

stated as (
    select
        load_id, source_row, subject,
        {% for field in ['as_of_date', 'currency', 'country', 'name'] %}
            min_by(text_value, case when key_field = '{{ field }}' then precedence end) as {{ field }}_text,
        {% endfor %}
        max(case when key_field in {{ identifiers }} then text_value end) as identifier,
        count(*) > count(distinct column_name) as is_number_shared
    from filled
    group by load_id, source_row, subject
),

described as (
    select
        stated.*,
        {{ read_date('stated.as_of_date_text', years=true) }} as as_of_date,
        {{ read_currency('stated.currency_text') }} as currency,
        countries.country
    from stated
    left join {{ country_words() }} as countries
        on
            upper(coalesce(stated.country_text, case when stated.subject = 'country' then stated.name_text end))
            = countries.word
),

cells as (
    select
        filled.*,
        described.as_of_date,
        described.currency,
        described.country,
        concat_ws(
            ', ', coalesce(described.name_text, described.identifier, described.country_text), described.as_of_date_text
        )
            as row_name,
        case
            when filled.key_field is null and coalesce(filled.type, '') != 'text'
                then {{ read_number('filled.text_value', '(case when filled.is_in_percent then 100 else 1 end)') }}
        end as number_value,
        case when filled.type is null then {{ read_date('filled.text_value', years=true) }} end as date_value,
        case
            when filled.source_row is null or described.is_number_shared then 'source_row is empty or repeated.'
            when described.as_of_date_text is null then 'The row has no date. Add a column as_of_date.'
            when described.as_of_date is null then 'The date is neither a year nor a date such as 2024-12-31.'
            when described.currency is null and described.currency_text is not null
                then described.currency_text || ' is not a currency code such as EUR.'
            when described.country is null and (described.country_text is not null or filled.subject = 'country')
                then 'The country (' || coalesce(described.country_text, 'empty')
                || ') is not an ISO 3166 code or name.'
            when described.identifier is null and filled.subject != 'country'
                then 'The row does not say whom it describes.'
        end as row_problem
    from filled
    left join described on filled.load_id = described.load_id and filled.source_row = described.source_row
)

select
    load_id, source_file, source_row, source, subject, as_of_date, currency, country, column_name, column_code,
    text_value, number_value, date_value, kind, row_name,
    case
        when row_problem is not null then row_problem
        when source != 'plain' and field_subject != subject
            then column_name || ' is about another subject than this table (' || subject || ').'
            || ' Give it a table of its own.'
        when source = 'sustainalytics' and replace(column_name, '_', '') = 'fieldvalue'
            then 'The table has a row for each field. Pivot it to a column for each.'
        -- A vendor's unknown words are warnings of the build, as they are for a file.
        when source != 'plain' or is_code_word then null
        when type in ('number', 'stock', 'flow') and number_value is null
            then column_name || ' is ' || text_value || ', which is not a number.'
        when code_list is not null and type in ('flag', 'text')
            then column_name || ' is ' || text_value || ', which is not in the code list ' || code_list || '.'
        when is_amount and currency is null then column_name || ' has no currency.'
        when type is null and right(column_name, 5) = '_year' and date_value is null
            then column_name || ' is ' || text_value || ', which is not a year.'
    end as problem
from cells
