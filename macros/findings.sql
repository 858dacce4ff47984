{# The columns of a finding. `check` and `severity` are SQL; what is not named is null. #}
{% macro finding(check, severity, message) -%}
    {{ check }} as check_name,
    {{ severity }} as severity,
    {%- for column, type in {
        'portfolio_id': 'string', 'as_of_date': 'date', 'year': 'int', 'metric_id': 'string', 'subject': 'string',
        'value_eur': 'double', 'source_file': 'string', 'source_row': 'int'
    }.items() %}
    cast({{ kwargs.pop(column, 'null') }} as {{ type }}) as {{ column }},
    {%- endfor %}
    {{ message }} as message
{%- endmacro %}
