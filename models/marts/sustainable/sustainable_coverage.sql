-- Cash and derivatives have no data to get, and sovereigns have no Taxonomy KPI.

with shares as (
    select
        snapshots.portfolio_id, snapshots.as_of_date, summed.all_investments_eur, summed.no_data_share,
        1 - summed.cash_share - summed.derivative_share as securities_share
    from {{ ref('int_sustainable_summed') }} as summed
    inner join {{ ref('int_snapshots') }} as snapshots on summed.snapshot_key = snapshots.snapshot_key
    where snapshots.basis = 'snapshot'
),

topics as (
    select
        portfolio_id, as_of_date, all_investments_eur,
        'esg' as topic,
        cast(null as string) as kpi,
        securities_share as eligible_share,
        no_data_share as uncovered_share
    from shares
    union all
    select
        shares.portfolio_id, shares.as_of_date, shares.all_investments_eur, 'taxonomy', aligned.kpi,
        shares.securities_share - aligned.sovereign_share,
        shares.securities_share - aligned.sovereign_share
        - coalesce(aligned.coverage_share, 0) * aligned.investments_share
    from shares
    inner join {{ ref('taxonomy_alignment') }} as aligned
        on shares.portfolio_id = aligned.portfolio_id and shares.as_of_date = aligned.as_of_date
    where not aligned.includes_sovereigns
),

measured as (
    select
        topics.portfolio_id, topics.as_of_date, topics.topic, topics.kpi, topics.all_investments_eur,
        round(1 - greatest(topics.uncovered_share, 0) / topics.eligible_share, 9) as coverage_of_eligible,
        cast(minimums.value as double) as minimum_coverage,
        round(greatest(topics.uncovered_share, 0), 12) as uncovered_share
    from topics
    inner join {{ setting_rows(['minimum_esg_coverage', 'minimum_taxonomy_coverage']) }} as minimums
        on 'minimum_' || topics.topic || '_coverage' = minimums.name
    where topics.eligible_share > 1e-9
)

select
    portfolio_id, as_of_date, topic, kpi, coverage_of_eligible, minimum_coverage,
    coverage_of_eligible < minimum_coverage as is_below_minimum,
    uncovered_share,
    uncovered_share * all_investments_eur as uncovered_eur
from measured
