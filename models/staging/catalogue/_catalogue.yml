models:
  - name: stg_catalogue__code_words
    description: What each word of a code list means; a blank value is unknown. One row per code list and word.
  - name: stg_catalogue__fields
    description: >
      The field catalogue, with the figure, coverage and eligible share that a fund may give for each metric. One row
      per field.
  - name: stg_catalogue__settings
    description: What dbt_project.yml declares of each setting. One row per setting.
