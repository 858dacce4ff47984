{{ config(enabled=has_host_inputs()) }}

-- A row of a host's table that `sfdr load` would refuse in a file stops the build.
select * from {{ ref('stg_inputs__findings') }}
where severity = 'error'
