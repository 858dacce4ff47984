models:
  - name: int_country_groups_summed
    description: The summed GDP of each of EDGAR's country groups. One row per member, GDP field and year.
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
  - name: int_overrides_matched
    description: The firm's corrections as values of their investees. One row per override.
