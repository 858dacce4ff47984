{{ config(materialized='view') }}

with investments as (
    {{ periodic_section('top_investments') }}
)

select
    portfolio_id,
    year,
    cast(row_number() over (partition by portfolio_id, year order by round(net_share, 10) desc, item) as int) as rank,
    item as security_id,
    name, isin, asset_class, sector, country, country_name, net_share, publication_id
from investments
