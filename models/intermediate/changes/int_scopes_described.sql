-- Which of its scopes a source estimated. A sum is of another kind when any one of them gives way to a report.

select
    data_key,
    investee_key,
    bool_or(field = 'scope_1_tco2e') as is_scope_1_estimated,
    bool_or(field = 'best_scope_2_tco2e') as is_scope_2_estimated,
    bool_or(field = 'scope_3_tco2e') as is_scope_3_estimated
from {{ ref('int_values') }}
where field in ('scope_1_tco2e', 'best_scope_2_tco2e', 'scope_3_tco2e') and quality = 'estimated'
group by data_key, investee_key
