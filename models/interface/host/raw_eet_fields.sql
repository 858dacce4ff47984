{{ config(enabled=has_host_inputs()) }}

select * from {{ input_table('eet_fields') }}
