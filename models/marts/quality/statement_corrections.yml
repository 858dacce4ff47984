models:
  - name: statement_corrections
    description: >-
      One row per portfolio and year whose statement has an investee with an override: how much rests on corrections.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: The statement's year.
      - name: corrections
        data_type: int
        description: The overrides of investees that were held at a quarter-end.
      - name: corrected_share
        data_type: double
        description: The share of all investments in those investees, as a mean of the quarter-ends.
