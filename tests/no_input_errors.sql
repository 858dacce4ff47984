{{ config(store_failures=var('sfdr_inputs', none) is none, schema='sfdr_interface', alias='input_errors') }}

-- A missing exchange rate, a loop of funds and the like stop the build. `sfdr` reads the stored rows to say why.
select * from {{ ref('int_input_errors') }}
