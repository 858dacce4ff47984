{{ config(materialized='table') }}

-- Nearly every model rests on this row, so a setting that is often tried out has a topic, and stays out of it.

{% set types = setting_types() %}
{% set names = settings_with('topic', none) | reject('in', settings_with('type', 'policy_map')) | list %}

-- noqa: disable=LT02
select
    {% for name in names %}
        try_cast(max(case when name = '{{ name }}' then value end) as {{ types[name] }}) as {{ name }}
        {{- ',' if not loop.last }}
    {% endfor %}
from {{ setting_rows(names) }} as given
