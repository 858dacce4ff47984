models:
  - name: stg_catalogue__code_words
    description: What each word of a code list means; a blank value is unknown. One row per code list and word.
  - name: stg_catalogue__fields
    description: >
      The field catalogue, with the figure, coverage and eligible share that a fund may give for each metric. One row
      per field.
  - name: stg_catalogue__settings
    description: What dbt_project.yml declares of each setting. One row per setting.
  - name: stg_catalogue__metrics
    description: The metrics of Annex I and the firm's own indicators. One row per metric.
  - name: stg_catalogue__readings
    description: What a rule or an own indicator can read. One row per field or metric, and one for bond_label.
  - name: stg_catalogue__own_indicators
    description: The firm's own indicators. One row per indicator.
