models:
  - name: int_cells_checked
    description: The decoded cells, each with the reason why it cannot be used, if any. One row per cell and field.
  - name: int_cells_decoded
    description: >
      Each mapped cell in the field's unit or words, with its date and quality. One row per cell and field, but for
      cells that say "unknown".
  - name: int_columns_mapped
    description: >
      Each delivered column with what its mapping says, found by field id, else by header, else as the history of a
      mapped column. One row per load, column and field; a column without a mapping has one row and no field.
  - name: int_columns_paired
    description: The columns that date and qualify each column of figures. One row per load, mapped column and field.
  - name: int_companions_read
    description: The date or the quality that a cell gives the figures beside it. One row per cell of such a column.
  - name: int_records_keyed
    description: >
      The identifiers on each row of an issuer or fund extract. One row per load and source row, and a second where an
      issuer's row has two ISINs.
