{{ config(materialized='view', meta={'is_always_fetched': true}) }}

select
    holdings.portfolio_id,
    holdings.as_of_date,
    securities.security_id,
    securities.name,
    securities.asset_class,
    holdings.market_value,
    holdings.currency,
    holdings.weight,
    holdings.quantity,
    holdings.nominal,
    holdings.per_eur,
    case when not portfolios.is_notional then holdings.value_eur end as value_eur,
    holdings.source_file,
    holdings.source_row
from {{ ref('int_holdings_valued') }} as holdings
inner join {{ ref('int_securities_resolved') }} as securities on holdings.security_key = securities.security_key
inner join {{ ref('int_portfolios_valued') }} as portfolios
    on holdings.portfolio_id = portfolios.portfolio_id and holdings.as_of_date = portfolios.as_of_date
