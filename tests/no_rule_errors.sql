{{ config(store_failures=var('sfdr_inputs', none) is none, schema='sfdr_interface', alias='rule_errors') }}

-- A rule on a field that does not exist would pass or fail everything. `sfdr` reads the stored rows to say why.
select * from {{ ref('int_rule_errors') }}
