-- Look-through neither loses nor gains value, and netting spreads exactly what it keeps.
with positions as (
    select
        portfolio_id, as_of_date, sum(value_eur) as value_eur, sum(abs(value_eur)) as gross_eur,
        sum(net_share) as net_share
    from {{ ref('positions') }}
    group by portfolio_id, as_of_date
)

select snapshots.portfolio_id, snapshots.as_of_date, snapshots.lines_eur, positions.value_eur
from {{ ref('int_snapshots') }} as snapshots
left join positions on snapshots.portfolio_id = positions.portfolio_id and snapshots.as_of_date = positions.as_of_date
where
    snapshots.basis = 'snapshot'
    and (
        abs(positions.net_share - 1) > 1e-9
        or (
            not snapshots.is_notional
            and abs(snapshots.lines_eur - coalesce(positions.value_eur, 0))
            > 0.01 + 1e-9 * coalesce(positions.gross_eur, 0)
        )
    )
