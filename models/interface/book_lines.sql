select
    lines.*,
    valued.value_eur,
    valued.is_real_value,
    valued.per_eur,
    coalesce(described.asset_class, 'other') as known_class,
    described.isin as known_isin
from {{ ref('stg_firm__holdings') }} as lines
inner join {{ ref('int_securities_described') }} as described on lines.security_key = described.security_key
inner join {{ ref('int_holdings_valued') }} as valued
    on
        lines.portfolio_id = valued.portfolio_id and lines.as_of_date = valued.as_of_date
        and lines.load_id = valued.load_id and lines.source_file = valued.source_file
        and lines.source_row = valued.source_row and lines.security_key = valued.security_key
