-- Under the setting `strict`, every warning that is not waived is an error, low coverage included.
select checks.*
from {{ ref('data_checks') }} as checks
cross join {{ setting_rows(['strict']) }} as strictness
where
    checks.severity = 'error'
    or (try_cast(strictness.value as boolean) and checks.severity = 'warning' and not checks.is_waived)
