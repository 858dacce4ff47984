{{ config(materialized='view') }}

with indicators as (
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
    publication_id
from indicators
