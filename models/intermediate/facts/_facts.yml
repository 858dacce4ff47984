models:
  - name: int_facts
    description: >
      Every dated value, delivered or formed, in its own currency. One row per investee, source, field and date.
  - name: int_facts_candidates
    description: >
      The usable values of all sources, before restatements and repeats are settled. One row per delivered value.
  - name: int_facts_completed
    description: >
      The formed and inferred values that fill a gap or replace a delivered one. One row per investee, source, field and
      date.
  - name: int_facts_delivered
    description: >
      The delivered values after restatements, marked where repeats conflict. One row per investee, source, field and
      date.
  - name: int_facts_formed
    description: >
      Values formed from two others of one source and date, such as a part over its whole. One row per investee, source,
      field, date and formula.
  - name: int_facts_inferred
    description: >
      Values that follow by rule from others, such as a NACE section from its code. One row per investee, source, field,
      date and rule.
  - name: int_funds_figured
    description: >
      The figures of funds without holdings, each with its own coverage. One row per data key, fund and metric.
  - name: int_investees_needed
    description: >
      The investees whose data is needed, because they are held, are peers or are listed by a held fund. One row per
      data key, investee and class.
  - name: int_investees_profiled
    description: >
      The values that models use by name, such as EVIC and sector, as columns in EUR. One row per data key, investee and
      class, which profile_key names.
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
