models:
  - name: stg_extracts__cells
    description: The wide extracts of all sources, from the loads in force. One row per filled cell.
