with limits as (
    {{ overridden('pai_limits', 'metric_id', 'metric_id, test, threshold') }}
)

select *, test in ('highest_in_sector', 'lowest_in_sector') as is_ranked
from limits
where test != 'off'
