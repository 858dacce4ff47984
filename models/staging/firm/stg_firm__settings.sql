{{ config(materialized='table') }}

-- One row, with a column for each setting.

select
    {% for name, type in setting_types().items() %}
        try_cast(max(case when name = '{{ name }}' then value end) as {{ type }}) as {{ name }},
    {% endfor %}
    count(*) as setting_count
from {{ ref('stg_firm__setting_values') }}
