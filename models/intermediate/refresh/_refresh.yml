models:
  - name: int_dates_fingerprinted
    description: >
      A hash of all that a date is computed from. Only `sfdr build` has it. One row per stage of the build and date.
  - name: int_dates_inputs_hashed
    description: >
      The hashes of the inputs of each date's figures. Only `sfdr build` has it. One row per holding date and input row,
      or series of facts.
  - name: int_dates_stale
    description: >
      Which dates are new, changed or gone since the last build. Only `sfdr build` has it. One row per stage of the
      build and date.
