{% set kpi = ['portfolio_id', 'as_of_date', 'kpi'] %}
{% set sampled = is_sampled() %}

with kpis_due as (
    select snapshots.*, kpis.kpi, 1 as row_count
    from ({{ snapshots_due() }}) as snapshots
    cross join {{ ref('impact_kpi_definitions') }} as kpis
),

equivalents_due as (
    select kpis_due.*
    from kpis_due
    inner join {{ ref('impact_factors') }} as factors on kpis_due.kpi = factors.kpi
    cross join {{ ref('impact_amounts') }}
    where {{ sampled }}
)

{{ mart_faults('impact_kpis', kpi, 'kpis_due', kpi) }}
union all
{{ mart_faults('impact_equivalents', kpi + ['amount_eur', 'equivalent'], 'equivalents_due', kpi, where=sampled) }}
