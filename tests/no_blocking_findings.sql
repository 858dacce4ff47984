-- Under the setting `strict`, every warning that is not waived is an error, low coverage included.
select checks.*
from {{ ref('data_checks') }} as checks
cross join {{ ref('stg_firm__settings') }} as settings
where checks.severity = 'error' or (settings.strict and checks.severity = 'warning' and not checks.is_waived)
