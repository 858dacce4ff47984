{% set tables = [
    'issuer_data', 'country_data', 'fund_data', 'msci_issuers', 'msci_governments', 'msci_funds', 'sustainalytics',
    'trucost', 'other_vendors', 'eet', 'access_to_medicine', 'world_bank'
] %}

with cells as (
    {% for table in tables %}
        select * from {{ source('raw', table) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    cells.*,
    {{ key_of('cells.load_id', 'cells.column_name', 'cells.column_code') }} as column_key
from cells
inner join {{ source('raw', 'loads') }} as loads on cells.load_id = loads.load_id
where loads.status = 'active'
