{{ config(enabled=keeps_dates(), tags=['schedule']) }}

-- Each date's fingerprint, and whether it is new, changed or gone since the last build, whose result this table still
-- is.

{% set last_build = load_relation(this) if execute and not flags.FULL_REFRESH %}

with wanted as (
    select * from {{ ref('int_dates_fingerprinted') }}
),

built as (
    select stage, day, fingerprint
    from {{ last_build or 'wanted' }}
    where {{ 'fingerprint is not null' if last_build else 'false' }}
),

compared as (
    select
        coalesce(wanted.stage, built.stage) as stage,
        coalesce(wanted.day, built.day) as day,
        wanted.fingerprint,
        coalesce(wanted.fingerprint != built.fingerprint, true) as is_stale
    from wanted
    full join built on wanted.stage = built.stage and wanted.day = built.day
)

select * from compared
union all
-- The dates of the lines that the stale figures read. A fund that is looked through may have older holdings.
select distinct 'lines_read' as stage, paths.holder_date as day, null as fingerprint, true as is_stale
from {{ ref('int_snapshots') }} as snapshots
inner join compared on compared.day in (snapshots.as_of_date, snapshots.data_date)
inner join {{ ref('int_paths_walked') }} as paths
    on snapshots.portfolio_id = paths.portfolio_id and snapshots.as_of_date = paths.as_of_date
where compared.stage = 'figures' and compared.is_stale and paths.status = 'held'
