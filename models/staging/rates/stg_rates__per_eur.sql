-- Units of each currency per euro: for each day, the firm's own rate and a published one, the ECB's before any other.
-- The history that comes with the install serves only a currency that has no other rate.

with delivered as (
    {{ active('fx_rates') }}
),

loaded as (
    select * from delivered
    where
        source is distinct from 'ecb_bundled'
        or currency not in (
            select own.currency from delivered as own
            where own.source is distinct from 'ecb_bundled'
        )
)

select currency, rate_date, per_eur, source = 'plain' as is_own, source_file, source_row
from loaded
where currency != 'EUR'
qualify
    row_number() over (
        partition by currency, rate_date, source = 'plain' order by source = 'ecb' desc, load_id desc, source_row desc
    ) = 1
