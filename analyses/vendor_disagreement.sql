-- On whose emissions do the sources differ by more than a tenth?
select
    investee_name,
    field,
    number_value,
    source,
    data_date,
    other_sources,
    largest_difference
from {{ ref('issuer_values') }}
where
    basis = 'snapshot' and field in ('scope_1_tco2e', 'scope_2_tco2e', 'scope_3_tco2e') and largest_difference > 0.1
    and as_of_date = (
        select portfolios.last_date from {{ ref('portfolios') }} as portfolios
        where portfolios.kind = 'entity'
    )
order by largest_difference desc
