models:
  - name: stg_catalogue__code_words
    description: What each word of a code list means; a blank value is unknown. One row per code list and word.
