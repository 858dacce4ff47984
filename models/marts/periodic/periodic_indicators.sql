{{ config(materialized='view') }}

with own as (
    select metric_id as own_id, label as own_label from {{ ref('stg_catalogue__own_indicators') }}
),

indicators as (
    {{ periodic_section('indicators') }}
)

select
    indicators.portfolio_id,
    indicators.year,
    indicators.item as metric_id,
    cast(round(indicators.sort_order) as int) as sort_order,
    indicators.is_indicator > 0 as is_indicator,
    indicators.is_pai > 0 as is_pai,
    indicators.unit, indicators.value, indicators.eligible_share, indicators.coverage_share,
    indicators.peer_estimate_share, indicators.benchmark_value, indicators.benchmark_coverage_share,
    indicators.publication_id, own.own_label
from indicators
left join own on indicators.item = own.own_id
