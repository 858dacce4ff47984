-- Which ten investees make up most of the entity's carbon footprint (PAI 2) at its latest date?
select
    investee_name,
    net_value_eur,
    ownership,
    datum as scope_123_tco2e,
    contribution as tco2e_per_eur_m,
    source_file,
    source_row
from {{ ref('pai_contributions') }}
where
    basis = 'snapshot' and portfolio_id = 'ENTITY' and metric_id = 'T1.2' and contribution is not null
    and as_of_date = (
        select portfolios.last_date from {{ ref('portfolios') }} as portfolios
        where portfolios.kind = 'entity'
    )
qualify row_number() over (order by contribution desc) <= 10
order by contribution desc
