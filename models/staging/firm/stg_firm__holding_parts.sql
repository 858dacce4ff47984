{{ config(materialized='table') }}

with lines as (
    {{ active('holdings') }}
),

parts as (
    select portfolio_id, as_of_date, part, max(load_id) as load_id
    from lines
    group by portfolio_id, as_of_date, part
)

select
    *,
    {{ key_of('load_id', 'portfolio_id', 'as_of_date', 'part') }} as part_key
from parts
