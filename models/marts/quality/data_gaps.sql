{{ config(materialized='view') }}

select
    gaps.portfolio_id,
    gaps.as_of_date,
    gaps.investee_id,
    gaps.investee_name,
    gaps.investee_class,
    gaps.gap_reason,
    max(case when gaps.eligible_eur > 0 then gaps.eligible_eur else gaps.net_value_eur end - gaps.covered_eur)
        as uncovered_eur,
    cast(count(*) as int) as metric_count,
    {{ listed('gaps.metric_id') }} as metric_ids
from {{ ref('pai_contributions') }} as gaps
inner join {{ ref('metrics') }} as metrics on gaps.metric_id = metrics.metric_id
where
    gaps.basis = 'snapshot' and metrics.is_selected and gaps.gap_reason != 'not a country'
group by gaps.portfolio_id, gaps.as_of_date, gaps.investee_id, gaps.investee_name, gaps.investee_class, gaps.gap_reason
