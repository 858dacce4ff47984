name: sfdr_warehouse
version: "0.1.0"
profile: sfdr_warehouse
require-dbt-version: [">=1.11.0", "<1.12.0"]

flags:
  send_anonymous_usage_stats: false

clean-targets: [target, logs]

seeds:
  sfdr_warehouse:
    +schema: seeds
    +full_refresh: true

models:
  sfdr_warehouse:
    # An incremental model appends its stale dates, after the hook has deleted them: see macros/refresh.sql.
    +on_schema_change: fail
    +incremental_strategy: append
    staging:
      +schema: staging
      +materialized: view
    intermediate:
      +schema: intermediate
      +materialized: table
    marts:
      +schema: marts
      +materialized: table
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
