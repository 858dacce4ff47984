{{ config(materialized='table', tags=['column_per_setting']) }}

-- One row, with a column for each setting. A reader is taken to depend on the settings that it names.

-- noqa: disable=LT02
select
    {% for key, type in setting_types().items() %}
        try_cast(max(case when name = '{{ key }}' then value end) as {{ type }}) as {{ key }}{{ ',' if not loop.last }}
    {% endfor %}
from {{ ref('stg_firm__setting_values') }}
