{{ config(materialized='view') }}

with sectors as (
    {{ periodic_section('sectors') }}
)

select
    portfolio_id, year, investee_class, sector, nace_section, nace_division, net_share, fossil_fuel_share,
    fossil_fuel_coverage_share, publication_id
from sectors
