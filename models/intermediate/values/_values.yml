models:
  - name: int_facts_outdated
    description: >
      The day from which a newer value contradicts or replaces an older one. One row per investee and such series.
  - name: int_investees_needed
    description: >
      The investees whose data is needed, because they are held, are peers or are listed by a held fund. One row per
      data key, investee and class.
  - name: int_issuers_inheriting
    description: >
      Subsidiaries without data, each with the nearest parent that has some. One row per data key and subsidiary.
  - name: int_overrides_dated
    description: The first and last day of each correction. One row per override.
  - name: int_series_ranked
    description: >
      The order in which sources and dates are asked for a field, with the exchange rate of each. One row per data key,
      source, field, date of the value and currency.
  - name: int_values
    description: >
      The chosen and derived values that figures may use, without the implausible and the unconvertible. One row per
      data key, investee and field.
  - name: int_values_chosen
    description: >
      The value that serves, by source priority and then by date, with money in EUR. One row per data key, investee and
      field.
    data_tests:
      - unique_grain:
          name: int_values_chosen_has_its_grain
          arguments: {columns: [data_key, investee_key, field]}
  - name: int_values_derived
    description: >
      Values that can be had in several ways, such as EVIC, each by the best recipe that its parts allow. One row per
      data key, investee and derived field.
  - name: int_values_doubted
    description: >
      The values that are implausible beside the investee's size or their own parts, with the reason. One row per data
      key, investee and such field.
