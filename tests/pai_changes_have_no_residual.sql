-- The causes are summed from the investees, and must add up to the change in the statement. An ordinary build tests
-- ENTITY, which holds all that its portfolios do.
select *
from {{ ref('pai_changes') }}
where
    not coalesce(
        abs({{ change_causes() | join(' + ') }} + restatement - change)
        <= 1e-9 * (1 + abs(start_value) + abs(end_value) + abs(restatement) + abs(position_size) + abs(issuer_data)),
        -- Where a year cannot be recomputed, no cause is known.
        coalesce({{ change_causes() | join(', ') }}, restatement) is null
    )
    {% if not audits_all() %}
        and portfolio_id = 'ENTITY'
    {% endif %}
