{{ config(post_hook='{{ forget_stale_dates() }}') }}

-- The dates that are new, changed or gone since the last complete build.

with wanted as (
    select * from {{ ref('int_dates_fingerprinted') }}
),

built as (
    select * from {{ dates_built() or 'wanted where false' }}
)

select coalesce(wanted.topic, built.topic) as topic, coalesce(wanted.day, built.day) as day
from wanted
full join built on wanted.topic = built.topic and wanted.day = built.day
where wanted.fingerprint is null or wanted.fingerprint is distinct from built.fingerprint
