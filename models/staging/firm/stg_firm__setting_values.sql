{{ config(materialized='table') }}

-- A dbt var wins over --set, which wins over sfdr.yml, which wins over the default.

with candidates as (
    select name, coalesce(default_value, '') as value, 'default' as origin, 4 as precedence
    from {{ ref('setting_defaults') }}
    union all
    select name, value, origin, case when origin = 'override' then 2 else 3 end as precedence
    from {{ input_table('settings') }}
    {% for name in setting_types() %}{{ var_rows(name, var(name, none)) }}{% endfor %}
)

select name, value, origin
from candidates
qualify row_number() over (partition by name order by precedence) = 1
