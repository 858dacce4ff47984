{{ config(severity='warn') }}

select * from {{ ref('data_checks') }}
where check_name = 'low_coverage' and not is_waived
