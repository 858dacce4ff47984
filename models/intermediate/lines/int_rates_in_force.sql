-- Each rate with the days on which it serves. It serves until the next or until it expires, and a published rate only
-- where the firm's own does not, which may be never. A currency that has joined the euro keeps its fixed rate.

with fixed as (
    select * from {{ ref('euro_fixed_rates') }}
),

rates as (
    select rates.*, rates.rate_date + settings.fx_max_age_days as expiry_date, fixed.joined_on
    from {{ ref('stg_rates__per_eur') }} as rates
    cross join {{ ref('stg_firm__settings') }} as settings
    left join fixed on rates.currency = fixed.currency
    where fixed.joined_on is null or rates.rate_date < fixed.joined_on
    qualify row_number() over (partition by rates.currency, rates.rate_date order by rates.is_own desc) = 1
),

neighboured as (
    select
        *,
        lead(rate_date) over (partition by currency order by rate_date) as next_date,
        lead(rate_date) over (partition by currency, is_own order by rate_date) as next_date_of_its_kind,
        max(case when is_own then expiry_date end) over (partition by currency order by rate_date) as own_expiry_date
    from rates
)

-- least and greatest pass over nulls.
select
    currency,
    rate_date,
    case when is_own then rate_date else greatest(rate_date, own_expiry_date + 1) end as first_date,
    least(expiry_date, case when is_own then next_date_of_its_kind else next_date end - 1, joined_on - 1) as last_date,
    per_eur,
    false as is_fixed
from neighboured
union all
select currency, joined_on as rate_date, joined_on as first_date, date '9999-12-31', per_eur, true from fixed
union all
select 'EUR', date '0001-01-01', date '0001-01-01', date '9999-12-31', 1e0, true
