with wanted as (
    select snapshots.*, metrics.metric_id
    from {{ ref('int_snapshots') }} as snapshots
    cross join {{ ref('pai_metrics') }} as metrics
)

select 'pai_snapshots' as mart, wanted.portfolio_id, wanted.as_of_date, wanted.metric_id
from wanted
anti join {{ ref('pai_snapshots') }} as found
    on
        wanted.portfolio_id = found.portfolio_id and wanted.as_of_date = found.as_of_date
        and wanted.metric_id = found.metric_id
where wanted.basis = 'snapshot'
union all
select 'pai_statement' as mart, wanted.portfolio_id, wanted.as_of_date, wanted.metric_id
from wanted
anti join {{ ref('pai_statement') }} as found
    on
        wanted.portfolio_id = found.portfolio_id and year(wanted.as_of_date) = found.year
        and wanted.metric_id = found.metric_id
where wanted.is_in_statement
