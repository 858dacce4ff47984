models:
  - name: int_values_chosen
    description: One row per basis, date, investee and field.
    data_tests:
      - unique_grain:
          name: int_values_chosen_has_its_grain
          arguments: {columns: [data_key, investee_key, field]}
