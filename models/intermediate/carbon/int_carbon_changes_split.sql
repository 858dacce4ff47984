{{ config(materialized='view') }}

-- Financed emissions are amount x emissions / base. Weighted by the logarithmic mean of the start and the end, the
-- logarithms of the three factors' growth add up to the change exactly (Ang's LMDI). The footprint splits the same
-- way, with the amount as a share of NAV.

{% set columns = [
    'amount_eur', 'base_eur', 'fund_nav_eur', 'emissions_tco2e', 'own_coverage', 'financed_tco2e', 'estimate_key'
] %}

with pairs as (
    select * from {{ ref('int_snapshots_compared') }}
),

financed as (
    select snapshot_key, investee_key, asset_group, {{ columns | join(', ') }}
    from {{ ref('int_carbon_financed') }}
),

-- A full join, in two halves that DuckDB can spill: what is held at the end, and what has gone.
matched as (
    select
        {% for column in columns %}
            starts.{{ column }} as start_{{ column }},
            ends.{{ column }} as end_{{ column }},
        {% endfor %}
        pairs.start_key, pairs.end_key, pairs.comparison, ends.investee_key, ends.asset_group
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
        pairs.start_key, pairs.end_key, pairs.comparison, starts.investee_key, starts.asset_group
    from financed as starts
    inner join pairs on starts.snapshot_key = pairs.start_key
    anti join financed as ends
        on
            pairs.end_key = ends.snapshot_key and starts.investee_key = ends.investee_key
            and starts.asset_group = ends.asset_group
),

measures as (
    select *, 'financed_tco2e' as measure, 1e0 as start_unit, 1e0 as end_unit
    from pairs
    where not is_notional
    union all
    select *, 'footprint', start_nav_eur / 1e6, end_nav_eur / 1e6
    from pairs
    where start_nav_eur is not null and end_nav_eur is not null
),

-- Holdings that only switched investee gained or lost data. The rest of each position stayed, and is split.
measured as (
    select
        matched.*,
        measures.portfolio_id, measures.as_of_date, measures.from_date, measures.measure,
        matched.start_financed_tco2e / measures.start_unit as start_value,
        matched.end_financed_tco2e / measures.end_unit as end_value,
        matched.start_amount_eur / measures.start_unit as start_size,
        matched.end_amount_eur / measures.end_unit as end_size,
        nullif(1 - coalesce(leaving.switched_share, 0), 0) as start_stayed,
        nullif(1 - coalesce(arriving.switched_share, 0), 0) as end_stayed
    from matched
    inner join measures on matched.end_key = measures.end_key and matched.comparison = measures.comparison
    left join {{ ref('int_holdings_switched') }} as leaving
        on
            matched.start_key = leaving.snapshot_key and matched.end_key = leaving.other_key
            and matched.investee_key = leaving.investee_key
    left join {{ ref('int_holdings_switched') }} as arriving
        on
            matched.end_key = arriving.snapshot_key and matched.start_key = arriving.other_key
            and matched.investee_key = arriving.investee_key
),

stayed as (
    select
        *,
        coalesce(start_value * start_stayed, 0) as start_part,
        coalesce(end_value * end_stayed, 0) as end_part,
        end_size * end_stayed / nullif(start_size * start_stayed, 0) as size_growth,
        -- A fund's figure grows with its own coverage, which is no change in emissions.
        end_own_coverage / start_own_coverage as coverage_growth,
        -- With its NAV on both dates, a fund's tonnes per EUR m split like a company's tonnes and EVIC.
        coalesce(end_fund_nav_eur / start_fund_nav_eur, 1) as nav_growth,
        case
            when start_size * start_stayed is null then 'new_holdings'
            when end_size * end_stayed is null then 'exits'
            when start_value is null or end_value is null then 'data_coverage'
            -- An estimate that gives way to data, or to an estimate of another kind, is no change in emissions.
            when start_estimate_key is distinct from end_estimate_key then 'data_coverage'
            -- Zero has no logarithm. In the limit the factor that is zero takes the whole change.
            when start_emissions_tco2e = 0 or end_emissions_tco2e = 0 then 'issuer_emissions'
            when start_size = 0 or end_size = 0 then 'position_size'
        end as sole_cause
    from measured
),

weighted as (
    select
        *,
        coalesce(end_value, 0) - coalesce(start_value, 0) as change,
        end_part - start_part as split_change,
        case when sole_cause is null then {{ log_mean('start_part', 'end_part') }} end as log_mean
    from stayed
)

select
    portfolio_id, as_of_date, from_date, comparison, measure, asset_group, investee_key, start_value, end_value, change,
    case when sole_cause = 'new_holdings' then split_change else 0e0 end as new_holdings,
    case when sole_cause = 'exits' then split_change else 0e0 end as exits,
    case
        when sole_cause is null then log_mean * ln(size_growth)
        when sole_cause = 'position_size' then split_change
        else 0e0
    end as position_size,
    case
        when sole_cause is null
            then log_mean * ln(end_emissions_tco2e / start_emissions_tco2e * nav_growth / coverage_growth)
        when sole_cause = 'issuer_emissions' then split_change
        else 0e0
    end as issuer_emissions,
    case when sole_cause is null then log_mean * ln(start_base_eur / end_base_eur / nav_growth) else 0e0 end
        as evic_or_gdp,
    change - split_change + case
        when sole_cause is null then log_mean * ln(coverage_growth)
        when sole_cause = 'data_coverage' then split_change
        else 0e0
    end as data_coverage
from weighted
