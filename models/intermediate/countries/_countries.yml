models:
  - name: int_country_groups_summed
    description: The summed GDP of each of EDGAR's country groups. One row per member, GDP field and year.
