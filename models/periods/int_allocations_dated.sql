{{ config(materialized='ephemeral') }}

-- The allocation at each date of a report. A date on which nothing could be assessed is unknown and not zero, so it is
-- left out of the year's mean, unless no date is better.

with late as (
    select snapshot_key, {{ share_sum('net_share') }} as late_data_share
    from {{ ref('int_positions_reported') }}
    where has_late_data and basis = 'allocation'
    group by snapshot_key
),

dated as (
    select
        dates.portfolio_id, dates.year, dates.as_of_date, summed.*,
        round(coalesce(late.late_data_share, 0), 12) as late_data_share,
        summed.coverage_share + summed.promotes_share > 0 as is_assessed
    from {{ ref('int_periods_dated') }} as dates
    inner join {{ ref('int_sustainable_summed') }} as summed
        on dates.judged_key = summed.snapshot_key and dates.policy_id = summed.policy_id
    left join late on dates.judged_key = late.snapshot_key
    where dates.is_used
)

select
    *,
    is_assessed or no_data_share = 0 or not bool_or(is_assessed) over (partition by portfolio_id, year) as is_in_mean,
    case when promotes_share < sustainable_share then 0e0 else round(promotes_share - sustainable_share, 11) end
        as only_promoting_share,
    case when is_untested then 1e0 when promotes_share > 0 then 0e0 end as untested_dates_share,
    1 - promotes_share as not_promoting_share,
    1 - sustainable_share as not_sustainable_share
from dated
