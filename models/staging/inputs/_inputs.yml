# These models exist only where the var sfdr_inputs names a host project's tables.
models:
  - name: stg_inputs__holdings
    description: One row per row of the host's holdings, typed and numbered.
  - name: stg_inputs__columns
    description: One row per column of the host's wide tables.
  - name: stg_inputs__cells
    description: One row per filled cell of the host's wide tables, as `sfdr load` lands an extract.
  - name: stg_inputs__findings
    description: One row per fault of a row or a column in the host's tables.
