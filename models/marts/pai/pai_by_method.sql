{{ config(materialized='view') }}

select portfolio_id, as_of_date, metric_id, method, value, unit, denominator_name, coverage_share, peer_estimate_share
from {{ ref('int_pai_figured') }}
where basis = 'snapshot'
