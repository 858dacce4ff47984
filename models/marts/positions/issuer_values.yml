models:
  - name: issuer_values
    description: >-
      One row per basis, date, investee and field: the value chosen, where it came from, and what other sources said.
      An absurd value keeps its row beside the estimate that replaces it.
    columns:
      - name: basis
        data_type: string
        description: '{{ doc("basis") }}'
      - name: as_of_date
        data_type: date
        description: 'The date for which the value was chosen: a holding date, or 31 December for the statement.'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_name
        data_type: string
        description: '{{ doc("investee_name") }}'
      - name: field
        data_type: string
        description: >-
          The field under which the value was loaded; value_name says what it is here. group_ fields belong to one of
          EDGAR's country groups.
      - name: number_value
        data_type: double
        description: The value of a number or flag (1 is true). Money is in EUR, and null where its rate is missing.
      - name: text_value
        data_type: string
        description: The value of a text field.
      - name: unit
        data_type: string
        description: '{{ doc("unit") }}'
      - name: source
        data_type: string
        description: The source that gave the value.
      - name: data_date
        data_type: date
        description: '{{ doc("data_date") }}'
      - name: quality
        data_type: string
        description: '{{ doc("quality") }}'
      - name: is_late
        data_type: boolean
        description: Whether the value is dated after the year, and fills a gap in the statement.
      - name: source_file
        data_type: string
        description: '{{ doc("source_file") }}'
      - name: source_row
        data_type: int
        description: '{{ doc("source_row") }}'
      - name: other_sources
        data_type: string
        description: Each other source's newest value, in its own currency, with its date.
      - name: largest_difference
        data_type: double
        description: >-
          The largest relative difference of another source's number from the chosen one, at the date's exchange rate.
      - name: doubt
        data_type: string
        description: Why no figure uses the value, where it is absurd beside the investee's size. Otherwise null.
      - name: peer_estimate
        data_type: string
        description: For an estimate of ours, whose source is peers, their intensity, number and sector. Otherwise null.
      - name: snapshot_date
        data_type: date
        description: '{{ doc("snapshot_date") }}'
      - name: value_name
        data_type: string
        description: >-
          What number_value or text_value holds: the field, with _eur where it is money. The field gdp_usd is loaded in
          USD and held here in EUR, as gdp_eur.
      - name: replaced_number_value
        data_type: double
        description: Where the source is override, the number that would have served, in the same unit.
      - name: replaced_text_value
        data_type: string
        description: The same for a text field.
      - name: replaced_source
        data_type: string
        description: The source of the replaced value.
      - name: override_reason
        data_type: string
        description: Why the firm corrected the value.
