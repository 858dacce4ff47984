host:
  target: dev
  outputs:
    dev:
      type: duckdb
      path: host.duckdb
      schema: analytics
