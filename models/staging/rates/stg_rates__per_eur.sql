{{ config(materialized='table') }}

-- Units of each currency per euro. The firm's own rate wins over the ECB's for the same day, and that over Banca
-- d'Italia's. The history that comes with the install serves only a currency that has no other rate.

with delivered as (
    {{ active('fx_rates') }}
),

loaded as (
    select * from delivered
    where
        source is distinct from 'ecb_bundled'
        or currency not in (select own.currency from delivered as own where own.source is distinct from 'ecb_bundled')
),

rates as (
    select currency, rate_date, per_eur
    from loaded
    where currency != 'EUR'
    qualify
        row_number() over (
            partition by currency, rate_date
            order by source = 'plain' desc, source = 'ecb' desc, load_id desc, source_row desc
        ) = 1
),

followed as (
    select
        rates.*,
        rates.rate_date + settings.fx_max_age_days as expiry_date,
        lead(rates.rate_date) over (partition by rates.currency order by rates.rate_date) as next_date
    from rates
    cross join {{ ref('stg_firm__settings') }} as settings
)

select
    currency,
    rate_date,
    case when next_date <= expiry_date then next_date - 1 else expiry_date end as last_date,
    per_eur
from followed
union all
select 'EUR' as currency, date '0001-01-01' as rate_date, date '9999-12-31' as last_date, 1e0 as per_eur
