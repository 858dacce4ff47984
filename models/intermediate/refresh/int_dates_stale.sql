{{ config(post_hook='{{ forget_stale_dates() }}') }}

-- The dates that are new, changed or gone since the last complete build.

with wanted as (
    select * from {{ ref('int_dates_fingerprinted') }}
),

built as (
    select * from {{ dates_built() or 'wanted where false' }}
),

stale as (
    select coalesce(wanted.topic, built.topic) as topic, coalesce(wanted.day, built.day) as day
    from wanted
    full join built on wanted.topic = built.topic and wanted.day = built.day
    where wanted.fingerprint is null or wanted.fingerprint is distinct from built.fingerprint
)

select topic, day from stale
union all
-- The dates of the lines that the stale figures read. A fund that is looked through may have older holdings.
select distinct 'lines_read' as topic, paths.holder_date as day
from {{ ref('int_snapshots') }} as snapshots
inner join stale on stale.day in (snapshots.as_of_date, snapshots.data_date)
inner join {{ ref('int_paths_walked') }} as paths
    on snapshots.portfolio_id = paths.portfolio_id and snapshots.as_of_date = paths.as_of_date
where stale.topic = 'figures' and paths.status = 'held'
