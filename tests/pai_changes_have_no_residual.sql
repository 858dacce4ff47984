-- Each figure has one row, whose causes add up to its change. They are summed from the investees, and the change is
-- taken from the statement.
with summed as (
    select
        *,
        count(*) over (partition by portfolio_id, year, metric_id) as copies,
        {{ change_causes() | join(' + ') }} + restatement as causes,
        abs(start_value) + abs(end_value) + abs(restatement) + abs(position_size) + abs(issuer_data) as magnitude
    from {{ ref('pai_changes') }}
)

select *
from summed
where copies > 1 or abs(change - causes) > 1e-9 * (1 + magnitude)
