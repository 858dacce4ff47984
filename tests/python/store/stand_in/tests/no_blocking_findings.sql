select * from {{ ref('data_checks') }} where severity = 'error'
