-- How much of the yearly change in the footprint came from companies cutting emissions, and how much from all else?
select
    portfolio_id,
    as_of_date,
    change,
    issuer_emissions as from_companies_emissions,
    new_holdings + exits + position_size as from_allocation,
    evic_or_gdp as from_valuations,
    data_coverage as from_data
from {{ ref('carbon_changes') }}
where comparison = 'year_on_year' and measure = 'footprint' and asset_group = 'corporate' and change is not null
order by portfolio_id, as_of_date
