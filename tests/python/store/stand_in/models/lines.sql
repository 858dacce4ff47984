{{ config(materialized='view', persist_docs={'relation': true, 'columns': true}) }}
select *, 'warehouse.raw.holdings' as origin
from {{ source('raw', 'holdings') }} semi join (from {{ source('raw', 'loads') }} where status = 'active') using (load_id)
