{{ config(materialized='view') }}

with impacts as (
    select kpis.*, amounts.amount_eur, kpis.impact_per_million * amounts.amount_eur / 1e6 as impact
    from {{ ref('impact_kpis') }} as kpis
    cross join {{ ref('impact_amounts') }} as amounts
)

select
    impacts.portfolio_id,
    impacts.as_of_date,
    impacts.kpi,
    impacts.amount_eur,
    factors.equivalent,
    impacts.impact,
    impacts.impact_unit,
    case
        when factors.operation = 'multiply' then impacts.impact * factors.factor else impacts.impact / factors.factor
    end
        as equivalent_value,
    factors.factor,
    factors.origin,
    impacts.per_million_peer_estimate_share as peer_estimate_share
from impacts
inner join {{ ref('impact_factors') }} as factors on impacts.kpi = factors.kpi
