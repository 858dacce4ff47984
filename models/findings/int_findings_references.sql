{{ config(materialized='view') }}

-- Two rows that give one cell different values. The one loaded last counts, so another order of loading would give
-- other figures. A new version of a file is a correction, and a host's table has rules of its own against repeats.
-- Every input with a key is compared. These are the ones that no other model reads:
{% if not has_host_inputs() %}{% do (source('raw', 'statement_texts'), source('raw', 'eet_fields')) %}{% endif %}
-- depends_on: {{ ref('stg_firm__holding_parts') }}

{% set tables = ['securities'] %}
{% for table in declarations().tables | map(attribute='name') if not has_host_inputs() %}
    {% if declared(table).layout == 'plain' and declared(table).key %}{% do tables.append(table) %}{% endif %}
{% endfor %}

with cells as (
    {% for table in tables %}
        {% set key, compared, parts = declared(table).get('key', []), {}, [] %}
        {% for column in declared_columns(table) if column.get('in_files', true) and column.get('stored', true) %}
            {% set cell = 'cast(' ~ column.name ~ ' as string)' %}
            {% if column.name in key or column.constant %}
                {% do parts.append(cell) %}
            {% else %}
                {% set cell = cell if declared(table).merges else 'coalesce(' ~ cell ~ ", 'blank')" %}
                {% do compared.update({column.name: cell}) %}
            {% endif %}
        {% endfor %}
        {% set subject = "concat_ws(', ', " ~ (parts or ["''"]) | join(', ') ~ ')' %}
        select
            '{{ table }}' as kind, load_id, source_file, source_row, row_key as subject,
            {{ each_cell(compared or {'none': 'cast(null as string)'}, 'column_name', 'cell') }}
        from (
            select *, {{ subject }} as row_key
            from (
                -- The NAVs and share classes of a holdings file go with its lines.
                select given.*
                from ({{ respelled(table) }}) as given
                inner join {{ ref('stg_firm__loads') }} as loads on given.load_id = loads.load_id
                where loads.kind = '{{ table }}'
            ) as loaded
            {% if table != 'securities' %}
                qualify count(*) over (partition by upper({{ subject }})) > 1
            {% endif %}
        ) as repeated
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- A security has one issuer and one label under all of its ids, but may have a name and a ticker for each.
placed as (
    select
        cells.*,
        loads.source_path,
        coalesce(securities.security_code, upper(cells.subject)) as code
    from cells
    inner join {{ input_table('loads') }} as loads on cells.load_id = loads.load_id
    left join {{ ref('stg_firm__securities') }} as securities
        on
            upper(cells.subject) = upper(securities.security_id) and cells.kind = 'securities'
            and cells.column_name not in ('name', 'issuer_name', 'ticker')
    where cells.cell is not null
),

latest as (
    select * from placed
    qualify row_number() over (partition by kind, code, column_name order by load_id desc, source_row desc) = 1
),

rivals as (
    select
        latest.kind, latest.source_file, latest.source_row, latest.subject, earlier.source_file as earlier_file,
        latest.column_name || ' of ' || latest.subject || ' is ' || substr(latest.cell, 1, 60) || ' in '
        || latest.source_file || ', row ' || cast(latest.source_row as string) || ', and '
        || substr(earlier.cell, 1, 60) || ' in ' || earlier.source_file || ', row '
        || cast(earlier.source_row as string) as example
    from latest
    inner join placed as earlier
        on latest.kind = earlier.kind and latest.code = earlier.code and latest.column_name = earlier.column_name
    where
        upper(latest.cell) != upper(earlier.cell)
        and (latest.load_id = earlier.load_id or latest.source_path is distinct from earlier.source_path)
),

findings as (
    select
        source_file,
        min(source_row) as source_row,
        min_by(subject, example) as subject,
        'The ' || min(example) || '. '
        || case
            when count(*) > 1
                then
                    cast(count(*) as string) || ' cells differ so (' || substr({{ listed('subject') }}, 1, 200) || '). '
            else ''
        end
        || 'The row loaded last counts'
        || case when kind = 'securities' then ', unless another has the id under which it is held' else '' end
        || '. Correct or blank the wrong one, or take its file out with `sfdr unload`.' as message
    from rivals
    group by kind, source_file, earlier_file
)

select {{ finding(
    "'reference_rows_differ'", "'warning'", 'message', subject='subject', source_file='source_file',
    source_row='source_row'
) }}
from findings
