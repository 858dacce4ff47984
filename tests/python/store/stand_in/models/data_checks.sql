select
    'small_line' as check_name,
    case when market_value < 0 then 'error' else 'warning' end as severity,
    portfolio_id,
    as_of_date,
    year(as_of_date) as year,
    null::varchar as metric_id,
    null::varchar as subject,
    market_value as value_eur,
    source_file,
    source_row,
    portfolio_id || ' has a small line at ' || as_of_date as message,
    year(as_of_date) in (select year from {{ source('raw', 'waivers') }}) as is_waived
from {{ ref('lines') }}
where market_value < 10
