select
    snapshots.portfolio_id, snapshots.as_of_date, summed.promotes_share, summed.sustainable_share,
    summed.environmental_share, summed.social_share, summed.assessed_share, summed.promoting_company_share,
    summed.no_harm_share, summed.coverage_share, summed.all_investments_eur, summed.unsplit_share,
    summed.fund_reported_share, summed.cash_share, summed.derivative_share, summed.no_data_share, summed.failing_share,
    summed.held_funds_other_share, summed.taxonomy_aligned_share, summed.other_environmental_share
from {{ ref('int_sustainable_summed') }} as summed
inner join {{ ref('int_snapshots') }} as snapshots on summed.snapshot_key = snapshots.snapshot_key
where snapshots.basis = 'snapshot'
