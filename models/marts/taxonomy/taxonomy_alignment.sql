select
    snapshots.portfolio_id, snapshots.as_of_date, summed.kpi, summed.includes_sovereigns,
    {% for name in periodic_numbers('taxonomy') %}
        summed.{{ name }},
    {% endfor %}
    summed.investments_eur, summed.aligned_eur
from {{ ref('int_taxonomy_summed') }} as summed
inner join {{ ref('int_snapshots') }} as snapshots on summed.snapshot_key = snapshots.snapshot_key
where snapshots.basis = 'snapshot'
