{{ config(materialized='table', tags=['column_per_setting']) }}

-- One row, with a column for each setting. A reader is taken to depend on the settings that it names.

select
    {% for name, type in setting_types().items() %}
        try_cast(max(case when name = '{{ name }}' then value end) as {{ type }}) as {{ name }}{{ ',' if not loop.last }}
    {% endfor %}
from {{ ref('stg_firm__setting_values') }} {{ reads_only('settings') }}
