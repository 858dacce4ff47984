{{ config(materialized='table') }}

-- The share classes that the firm lists, without a date, and those of each date's TPTs in force.

with loaded as (
    {{ respelled('share_classes') }}
),

described as (
    select loaded.*
    from loaded
    semi join {{ ref('stg_firm__holding_parts') }} as parts
        on
            loaded.load_id = parts.load_id and loaded.portfolio_id = parts.portfolio_id
            and loaded.as_of_date = parts.as_of_date
)

select *, false as is_listed from described
union all
select *, true as is_listed
from ({{ merged('share_classes', 'select * from loaded where as_of_date is null') }}) as listed
