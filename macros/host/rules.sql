{# One of the declarations' lists of words, as a subquery. #}
{% macro word_list(name) -%}
    {%- set listed = declarations().lists[name] -%}
    ({% for column in listed.columns -%}
        select words.{{ column }} from {{ ref(listed['from']) }} as words
        {%- for tested, pattern in listed.get('where', {}).items() %}
        {{ 'where' if loop.first else 'and' }} {{ matches('words.' ~ tested, '^(' ~ pattern ~ ')$') }}
        {%- endfor %}{{ ' union all ' if not loop.last }}
    {%- endfor %}{% for word in listed.get('also', []) %} union all select '{{ word }}'{% endfor %})
{%- endmacro %}

{# The rules that hold between the rows of a host's table. #}
{% macro rules_between_rows(kind, has_own_numbers) %}
    {%- set key = declared(kind).get('key', []) | join(', ') -%}
    {%- set row = '(' ~ key_of(*declared_columns(kind) | map(attribute='name')) ~ ') over (partition by ' ~ key ~ ')' -%}
    {{ return([{
        'when': 'source_row is null or count(*) over (partition by source_row) > 1',
        'cause': 'source_row is empty or repeated', 'remedy': 'Give each row its own.'
    }] * has_own_numbers + [{
        'when': 'min' ~ row ~ ' != max' ~ row,
        'cause': 'Another row with the same ' ~ key ~ ' contradicts it', 'remedy': 'Keep one of them.'
    }] * (key != '')) }}
{% endmacro %}

{# What an input's row must meet beyond its cells' types, each as SQL for `when` and `message`. Warnings come last. #}
{% macro input_rules(kind, more=[]) %}
    {%- set table, stated, rules = declared(kind), [], [] -%}
    {%- for column in declared_columns(kind) -%}
        {%- if column.type == 'portfolio' -%}
            {%- do stated.append({
                'when': column.name ~ " = 'ENTITY'", 'cause': 'ENTITY is reserved for the whole firm',
                'remedy': 'Give the portfolio another id.'
            }) -%}
        {%- elif column.words or column.list -%}
            {%- do stated.append({
                'column': column.name,
                'when': column.name ~ ' not in ' ~ (text_list(column.words) if column.words else '{' ~ column.list ~ '}'),
                'cause': '{} is not a known ' ~ column.name,
                'remedy': 'Write one of ' ~ column.words | join(', ') ~ '.' if column.words
                    else 'See ' ~ declarations().lists[column.list]['from'] ~ '.'
            }) -%}
        {%- endif -%}
    {%- endfor -%}
    {%- do stated.extend(table.get('rules', []) | rejectattr('warning') | list + more) -%}
    {%- for rule in stated + table.get('rules', []) | selectattr('warning') | list -%}
        {%- set parts = modules.re.split('[{]([a-z_]+)[}]', rule.when) -%}
        {%- set when %}{% for part in parts %}{{ part if loop.index is odd else word_list(part) }}{% endfor %}{% endset -%}
        {%- set cell = 'coalesce(cast(' ~ rule.column ~ " as string), '')" if rule.column else "''" -%}
        {%- do rules.append({
            'when': when, 'warning': rule.get('warning'),
            'message': 'replace(' ~ text_literal(rule.cause ~ '. ' ~ rule.remedy) ~ ", '{}', " ~ cell ~ ')'
        }) -%}
    {%- endfor -%}
    {{ return(rules) }}
{% endmacro %}

{# The message of the first rule that a row breaks. #}
{% macro first_fault(rules) -%}
    case {% for rule in rules %}when {{ rule.when }} then {{ rule.message }} {% endfor %}end
{%- endmacro %}

{# dbt reports only how many rows fail a test, so the first of them are printed here. #}
{% macro log_bad_rows() %}
    {%- if execute -%}
        {%- set query = 'select message from ' ~ this ~ " where severity = 'error' order by load_id, source_row, message limit 20" -%}
        {%- for row in run_query(query).rows %}{% do log(row[0], info=true) %}{% endfor -%}
    {%- endif -%}
{% endmacro %}
