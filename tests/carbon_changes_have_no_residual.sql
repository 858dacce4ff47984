-- The causes add up to the difference between the two dates' rows in carbon_footprint.
with compared as (
    select
        changes.*,
        coalesce(case when changes.measure = 'footprint' then starts.footprint else starts.financed_tco2e end, 0)
            as starts_at,
        coalesce(case when changes.measure = 'footprint' then ends.footprint else ends.financed_tco2e end, 0) as ends_at
    from {{ ref('carbon_changes') }} as changes
    inner join {{ ref('carbon_footprint') }} as starts
        on
            changes.portfolio_id = starts.portfolio_id and changes.from_date = starts.as_of_date
            and changes.asset_group = starts.asset_group
    inner join {{ ref('carbon_footprint') }} as ends
        on
            changes.portfolio_id = ends.portfolio_id and changes.as_of_date = ends.as_of_date
            and changes.asset_group = ends.asset_group
)

select *
from compared
where
    abs(
        ends_at - starts_at
        - coalesce(new_holdings + exits + position_size + issuer_emissions + evic_or_gdp + data_coverage, 0)
    ) > 1e-9 * (1 + starts_at + ends_at)
    or (change is null)
    != (new_holdings + exits + position_size + issuer_emissions + evic_or_gdp + data_coverage is null)
