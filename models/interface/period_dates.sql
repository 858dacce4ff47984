select portfolio_id, year, period_start, period_end, as_of_date, benchmark_id, benchmark_date
from {{ ref('int_periods_dated') }}
