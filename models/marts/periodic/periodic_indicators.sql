{{ config(materialized='view') }}

with own as (
    select metric_id as own_id, label as own_label from {{ ref('stg_catalogue__own_indicators') }}
),

indicators as (
    {{ periodic_section('indicators') }}
)

select
    portfolio_id,
    year,
    item as metric_id,
    cast(round(sort_order) as int) as sort_order,
    is_indicator > 0 as is_indicator,
    is_pai > 0 as is_pai,
    unit, value, eligible_share, coverage_share, peer_estimate_share, benchmark_value, benchmark_coverage_share,
    publication_id,
    own.own_label
from indicators
left join own on indicators.item = own.own_id
