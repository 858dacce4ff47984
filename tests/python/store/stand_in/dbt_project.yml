# The few nodes that the command line relies on, for tests that need dbt to run but not the real figures.
name: stand_in
profile: stand_in
models:
  stand_in:
    +schema: marts
    +materialized: table
