{{ config(materialized='view') }}

-- Financed emissions are amount x emissions / base. Weighted by the logarithmic mean of the start and the end, the
-- logarithms of the three factors' growth add up to the change exactly (Ang's LMDI). The footprint splits the same
-- way, with the amount as a share of NAV.

with pairs as (
    select * from {{ ref('int_snapshots_compared') }}
),

financed as (
    select snapshot_key, investee_key, asset_group, amount_eur, base_eur, emissions_tco2e, own_coverage, financed_tco2e
    from {{ ref('int_carbon_financed') }}
),

{% set columns = ['amount_eur', 'base_eur', 'emissions_tco2e', 'own_coverage', 'financed_tco2e'] %}

-- A full join, in two halves that DuckDB can spill: what is held at the end, and what has gone.
matched as (
    select
        {% for column in columns %}
            starts.{{ column }} as start_{{ column }},
            ends.{{ column }} as end_{{ column }},
        {% endfor %}
        pairs.portfolio_id, pairs.as_of_date, pairs.comparison, ends.investee_key, ends.asset_group
    from financed as ends
    inner join pairs on ends.snapshot_key = pairs.end_key
    left join financed as starts
        on
            pairs.start_key = starts.snapshot_key and ends.investee_key = starts.investee_key
            and ends.asset_group = starts.asset_group
    union all
    select
        {% for column in columns %}
            starts.{{ column }} as start_{{ column }},
            null as end_{{ column }},
        {% endfor %}
        pairs.portfolio_id, pairs.as_of_date, pairs.comparison, starts.investee_key, starts.asset_group
    from financed as starts
    inner join pairs on starts.snapshot_key = pairs.start_key
    anti join financed as ends
        on
            pairs.end_key = ends.snapshot_key and starts.investee_key = ends.investee_key
            and starts.asset_group = ends.asset_group
),

measures as (
    select
        portfolio_id, as_of_date, comparison, from_date, 'financed_tco2e' as measure, 1e0 as start_unit, 1e0 as end_unit
    from pairs
    where not is_notional
    union all
    select portfolio_id, as_of_date, comparison, from_date, 'footprint', start_nav_eur / 1e6, end_nav_eur / 1e6
    from pairs
    where start_nav_eur is not null and end_nav_eur is not null
),

measured as (
    select
        matched.*,
        measures.from_date,
        measures.measure,
        matched.start_financed_tco2e / measures.start_unit as start_value,
        matched.end_financed_tco2e / measures.end_unit as end_value,
        matched.end_amount_eur / measures.end_unit / nullif(matched.start_amount_eur / measures.start_unit, 0)
            as size_growth,
        -- A fund's figure grows with its own coverage, which is no change in emissions.
        matched.end_own_coverage / matched.start_own_coverage as coverage_growth,
        case
            when matched.start_amount_eur is null then 'new_holdings'
            when matched.end_amount_eur is null then 'exits'
            when matched.start_financed_tco2e is null or matched.end_financed_tco2e is null then 'data_coverage'
            -- Zero has no logarithm. In the limit the factor that is zero takes the whole change.
            when matched.start_emissions_tco2e = 0 or matched.end_emissions_tco2e = 0 then 'issuer_emissions'
            when matched.start_amount_eur = 0 or matched.end_amount_eur = 0 then 'position_size'
        end as sole_cause
    from matched
    inner join measures
        on
            matched.portfolio_id = measures.portfolio_id and matched.as_of_date = measures.as_of_date
            and matched.comparison = measures.comparison
),

weighted as (
    select
        *,
        coalesce(end_value, 0) - coalesce(start_value, 0) as change,
        case
            when sole_cause is not null then null
            when abs(end_value / start_value - 1) < 1e-7 then (start_value + end_value) / 2
            else (end_value - start_value) / ln(end_value / start_value)
        end as log_mean
    from measured
)

select
    portfolio_id, as_of_date, from_date, comparison, measure, asset_group, investee_key, start_value, end_value, change,
    case when sole_cause = 'new_holdings' then change else 0e0 end as new_holdings,
    case when sole_cause = 'exits' then change else 0e0 end as exits,
    case
        when sole_cause is null then log_mean * ln(size_growth)
        when sole_cause = 'position_size' then change
        else 0e0
    end as position_size,
    case
        when sole_cause is null then log_mean * ln(end_emissions_tco2e / start_emissions_tco2e / coverage_growth)
        when sole_cause = 'issuer_emissions' then change
        else 0e0
    end as issuer_emissions,
    case when sole_cause is null then log_mean * ln(start_base_eur / end_base_eur) else 0e0 end as evic_or_gdp,
    case
        when sole_cause is null then log_mean * ln(coverage_growth)
        when sole_cause = 'data_coverage' then change
        else 0e0
    end as data_coverage
from weighted
