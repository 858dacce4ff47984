{{ config(materialized='view') }}

select
    split.portfolio_id, split.as_of_date, split.from_date, split.comparison, split.measure, split.asset_group,
    split.investee_id, names.investee_name, split.start_value, split.end_value, split.change, split.new_holdings,
    split.exits, split.position_size, split.issuer_emissions, split.evic_or_gdp, split.data_coverage,
    split.trades, split.prices, split.portfolios, split.held_funds
from {{ ref('int_carbon_changes_split') }} as split
inner join {{ ref('int_investees_named') }} as names on split.investee_key = names.investee_key
where coalesce(split.start_value, split.end_value) is not null
