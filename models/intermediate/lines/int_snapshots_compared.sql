{{ config(materialized='view') }}

-- The dates between which change is measured: the previous holding date, and the one nearest to a year before.

with snapshots as (
    select *, {{ add_months('as_of_date', -12) }} as year_before
    from {{ ref('int_snapshots') }}
    -- The entity on a day that lacks some of its portfolios would seem to have sold them.
    where basis = 'snapshot' and is_whole
),

pairs as (
    select
        portfolio_id,
        as_of_date,
        'previous' as comparison,
        lag(as_of_date) over (partition by portfolio_id order by as_of_date) as from_date
    from snapshots
    union all
    select snapshots.portfolio_id, snapshots.as_of_date, 'year_on_year' as comparison, earlier.as_of_date as from_date
    from snapshots
    cross join {{ ref('stg_firm__settings') }} as settings
    inner join snapshots as earlier
        on
            snapshots.portfolio_id = earlier.portfolio_id
            and earlier.as_of_date between snapshots.year_before - settings.quarter_end_max_age_days
            and snapshots.year_before + settings.quarter_end_max_age_days
    qualify
        row_number() over (
            partition by snapshots.snapshot_key
            order by abs({{ days_between('earlier.as_of_date', 'snapshots.year_before') }}), earlier.as_of_date
        ) = 1
)

select
    pairs.*,
    ends.snapshot_key as end_key,
    starts.snapshot_key as start_key,
    case when starts.nav_eur > 0 then starts.nav_eur end as start_nav_eur,
    case when ends.nav_eur > 0 then ends.nav_eur end as end_nav_eur,
    starts.is_notional or ends.is_notional as is_notional
from pairs
inner join snapshots as ends on pairs.portfolio_id = ends.portfolio_id and pairs.as_of_date = ends.as_of_date
inner join snapshots as starts on pairs.portfolio_id = starts.portfolio_id and pairs.from_date = starts.as_of_date
