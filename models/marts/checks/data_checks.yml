models:
  - name: data_checks
    description: One row per finding about the inputs or the figures.
    columns:
      - name: check_name
        data_type: string
        description: The check that made the finding.
      - name: severity
        data_type: string
        description: >-
          error stops every build; warning stops a strict build and a publication unless waived; info stops nothing.
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: year
        data_type: int
        description: The year that the finding concerns.
      - name: metric_id
        data_type: string
        description: '{{ doc("metric_id") }}'
      - name: subject
        data_type: string
        description: The investee, column, currency or other thing concerned.
      - name: value_eur
        data_type: double
        description: The value affected, in EUR.
      - name: source_file
        data_type: string
        description: '{{ doc("source_file") }}'
      - name: source_row
        data_type: int
        description: '{{ doc("source_row") }}'
      - name: message
        data_type: string
        description: The cause and the remedy.
      - name: is_waived
        data_type: boolean
        description: Whether a waiver accepts the finding.
      - name: waiver_reason
        data_type: string
        description: The waiver's reason.
