select day, currency, per_eur from {{ ref('int_rates_dated') }}
