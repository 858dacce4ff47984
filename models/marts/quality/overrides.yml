models:
  - name: overrides
    description: >-
      One row per override: the firm's correction, what it replaced, and how long it lasts.
    columns:
      - name: issuer_id
        data_type: string
        description: The issuer id that the override gives.
      - name: isin
        data_type: string
        description: The ISIN that it gives.
      - name: lei
        data_type: string
        description: The LEI that it gives.
      - name: security_id
        data_type: string
        description: The security id that it gives.
      - name: country
        data_type: string
        description: The country that it gives.
      - name: investee_id
        data_type: string
        description: The investee that those lead to. Null where they lead to none.
      - name: investee_name
        data_type: string
        description: '{{ doc("investee_name") }}'
      - name: field
        data_type: string
        description: The field that is corrected.
      - name: value
        data_type: string
        description: The right value, as written. Null makes the field unknown.
      - name: currency
        data_type: string
        description: The currency of an amount.
      - name: valid_from
        data_type: date
        description: Its first day.
      - name: valid_until
        data_type: date
        description: Its last day, where the firm set one.
      - name: reason
        data_type: string
        description: Why the value was wrong.
      - name: made_by
        data_type: string
        description: Who made the correction.
      - name: approved_by
        data_type: string
        description: Who approved it.
      - name: replaced_value
        data_type: string
        description: The value that would have served when the override first replaced one. A flag is 1 or 0.
      - name: replaced_currency
        data_type: string
        description: The currency of that value.
      - name: replaced_source
        data_type: string
        description: The source of that value.
      - name: replaced_date
        data_type: date
        description: The day that it describes.
      - name: replaced_file
        data_type: string
        description: The file that it came in.
      - name: replaced_row
        data_type: int
        description: Its row in that file.
      - name: last_date
        data_type: date
        description: valid_until, else the day before a source gave a new value. Null while it has no end.
      - name: is_in_force
        data_type: boolean
        description: Whether it holds on the last holding date.
      - name: is_used
        data_type: boolean
        description: Whether it gave a value for any date.
      - name: source_file
        data_type: string
        description: '{{ doc("source_file") }}'
      - name: source_row
        data_type: int
        description: '{{ doc("source_row") }}'
