with minimums as (
    {{ overridden('coverage_minimums', 'metric_id', 'metric_id, minimum_coverage') }}
),

own as (
    {{ active('coverage_minimums') }}
)

select
    metric_id,
    max(minimum_coverage) as minimum_coverage,
    metric_id in (select own.metric_id from own) as is_own
from minimums
group by metric_id
