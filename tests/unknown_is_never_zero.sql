-- A figure needs some covered value, coverage lies within what is eligible, and every figure is finite.
select portfolio_id, as_of_date, metric_id
from {{ ref('pai_snapshots') }}
where
    (eligible_share > 0 and coverage_share = 0 and value is not null)
    or coverage_share not between 0 and eligible_share + 1e-9
    or eligible_share > 1 + 1e-9
    or (coverage_share is null) != (eligible_share is null)
    or (coverage_share is null and all_investments_eur > 0)
    or not abs(value) < 1e300
