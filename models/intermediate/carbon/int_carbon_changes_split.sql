{{ config(materialized='view') }}

-- Financed emissions are amount x emissions / base, and each of the three has its part in a change. The footprint
-- splits the same way, with the amount as a share of NAV.

{% set columns = [
    'amount_eur', 'base_eur', 'fund_nav_eur', 'emissions_tco2e', 'own_coverage', 'financed_tco2e', 'net_value_eur',
    'datum_kind', 'base_kind', 'modelled_share'
] %}
{% set financed %}(
    select financed.*, names.investee_id
    from {{ ref('int_carbon_financed') }} as financed
    inner join {{ ref('int_investees_named') }} as names on financed.investee_key = names.investee_key
){% endset %}

-- A full join, in two halves that DuckDB can spill: what is held at the end, and what has gone. A filter on the
-- portfolio or the investee reaches every scan, which it would not through a shared CTE or an anti join.
with matched as (
    select
        {% for column in columns %}
            starts.{{ column }} as start_{{ column }},
            ends.{{ column }} as end_{{ column }},
        {% endfor %}
        pairs.*, ends.investee_key, ends.investee_id, ends.asset_group
    from {{ financed }} as ends
    inner join {{ ref('int_snapshots_compared') }} as pairs
        on ends.portfolio_id = pairs.portfolio_id and ends.snapshot_key = pairs.end_key
    left join {{ financed }} as starts
        on
            ends.portfolio_id = starts.portfolio_id and pairs.start_key = starts.snapshot_key
            and ends.investee_id = starts.investee_id and ends.asset_group = starts.asset_group
    union all
    select
        {% for column in columns %}
            starts.{{ column }} as start_{{ column }},
            null as end_{{ column }},
        {% endfor %}
        pairs.*, starts.investee_key, starts.investee_id, starts.asset_group
    from {{ financed }} as starts
    inner join {{ ref('int_snapshots_compared') }} as pairs
        on starts.portfolio_id = pairs.portfolio_id and starts.snapshot_key = pairs.start_key
    left join {{ financed }} as ends
        on
            starts.portfolio_id = ends.portfolio_id and pairs.end_key = ends.snapshot_key
            and starts.investee_id = ends.investee_id and starts.asset_group = ends.asset_group
    where ends.snapshot_key is null
),

measures as (
    select 'financed_tco2e' as measure
    union all
    select 'footprint' as measure
),

measured as (
    select
        matched.*,
        measures.measure,
        coalesce(leaving.switched_share, 0) as start_switched_share,
        coalesce(arriving.switched_share, 0) as end_switched_share,
        case when measures.measure = 'footprint' then matched.start_nav_eur / 1e6 else 1e0 end as start_unit,
        case when measures.measure = 'footprint' then matched.end_nav_eur / 1e6 else 1e0 end as end_unit,
        {% for side in ['start', 'end'] %}
            coalesce(moved.{{ side }}_moved_share, 0) as {{ side }}_moved_share,
            case
                when measures.measure = 'footprint' then whole.{{ side }}_moved_eur / matched.{{ side }}_nav_eur
                else 0e0
            end as whole_{{ side }}_moved_share,
        {% endfor %}
        case when measures.measure = 'footprint' then whole.gain_eur / matched.end_nav_eur else 0e0 end
            as whole_gain_share,
        -- A bond that counts at its nominal does not move with its price.
        moved.price_growth * matched.end_amount_eur * matched.start_net_value_eur
        / nullif(matched.start_amount_eur * matched.end_net_value_eur, 0) as price_growth,
        coalesce(matched.start_datum_kind != matched.end_datum_kind, false) as is_other_datum,
        coalesce(matched.start_base_kind != matched.end_base_kind, false) as is_other_base,
        matched.asset_group = 'fund' as is_fund,
        -- A fund's figure grows with its own coverage, which is no change in emissions.
        matched.end_own_coverage / matched.start_own_coverage as coverage_growth,
        -- With its NAV on both dates, a fund's tonnes per EUR m split like a company's tonnes and EVIC.
        coalesce(matched.end_fund_nav_eur / matched.start_fund_nav_eur, 1) as nav_growth
    from matched
    left join {{ ref('int_holdings_switched') }} as leaving
        on
            matched.start_key = leaving.snapshot_key and matched.end_key = leaving.other_key
            and matched.investee_key = leaving.investee_key
    left join {{ ref('int_holdings_switched') }} as arriving
        on
            matched.end_key = arriving.snapshot_key and matched.start_key = arriving.other_key
            and matched.investee_key = arriving.investee_key
    left join {{ ref('int_positions_moved') }} as moved
        on
            {{ key_of('matched.start_key', 'matched.end_key') }} = moved.comparison_key
            and matched.investee_key = moved.investee_key
    left join {{ ref('int_portfolios_moved') }} as whole
        on {{ key_of('matched.start_key', 'matched.end_key') }} = whole.comparison_key
    cross join measures
),

factors as (
    select
        *,
        start_financed_tco2e / start_unit as start_value,
        end_financed_tco2e / end_unit as end_value,
        start_amount_eur / start_unit as start_size,
        end_amount_eur / end_unit as end_size,
        end_emissions_tco2e / nullif(start_emissions_tco2e, 0) * nav_growth / coverage_growth as datum_growth,
        start_base_eur / end_base_eur / nav_growth as valuation_growth
    from measured
    where case when measure = 'footprint' then start_unit + end_unit is not null else not is_notional end
),

split as (
    {{ causes_of_change('factors') }}
)

select
    portfolio_id, as_of_date, from_date, comparison, measure, asset_group, investee_key, investee_id, start_value,
    end_value, change, new_holdings, exits, position_size,
    issuer_data as issuer_emissions,
    valuation as evic_or_gdp,
    data_coverage, trades, prices, portfolios, held_funds
from split
