models:
  - name: stg_edgar__emissions
    description: >
      EDGAR's emissions in tonnes, with a group's figure repeated for each member. One row per country, field and year.
