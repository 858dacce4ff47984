{{ config(severity='warn') }}

select * from {{ ref('data_checks') }}
where severity = 'warning' and not is_waived and check_name != 'low_coverage'
