with cells as (
    {% for table in wide_inputs() %}
        select * from {{ input_table(table) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    cells.*,
    {{ key_of('cells.load_id', 'cells.column_name', 'cells.column_code') }} as column_key
from cells
inner join {{ input_table('loads') }} as loads on cells.load_id = loads.load_id
where loads.status = 'active'
