name: sfdr_warehouse
version: "0.1.0"
profile: sfdr_warehouse
require-dbt-version: [">=1.11.0", "<1.12.0"]

flags:
  send_anonymous_usage_stats: false
  # A selection runs only the tests whose models it builds.
  indirect_selection: buildable

clean-targets: [target, logs]

on-run-start:
  - "{{ sfdr_warehouse.require_a_load() }}{{ sfdr_warehouse.forget_last_build() }}"

# In a host the schemas get its usual prefix. Here they lose sfdr_: see macros/dbt_overrides.sql.
seeds:
  sfdr_warehouse:
    +schema: sfdr_seeds
    +full_refresh: true

models:
  sfdr_warehouse:
    staging:
      +schema: sfdr_staging
      +materialized: view
    intermediate:
      +schema: sfdr_intermediate
      +materialized: table
    audit:
      +materialized: ephemeral
    marts:
      +schema: sfdr_marts
      +materialized: table
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
    interface:
      +schema: sfdr_interface
      +materialized: view

unit_tests:
  sfdr_warehouse:
    # They test our SQL, not a host's data. This file cannot see a host's vars, so the profile has to tell.
    +enabled: "{{ (target.profile_name == 'sfdr_warehouse') | as_bool }}"
