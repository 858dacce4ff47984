models:
  - name: findings
    description: >
      One row per thing to mend: the rows of data_checks with one check and subject, and for a breach one fund. Of a
      check with more than five subjects, the three largest warnings stand alone and the rest are one row.
    columns:
      - name: place
        data_type: int
        description: >-
          The order in which to mend them: open warnings, then info, then what is waived, each with the largest value
          first.
      - name: check_name
        data_type: string
        description: The check that made the finding.
      - name: severity
        data_type: string
        description: error, warning or info, as in data_checks.
      - name: subject
        data_type: string
        description: The investee, column, currency or other thing concerned. Null where there are several.
      - name: investee_id
        data_type: string
        description: The investee, where the subject is one or is its security.
      - name: issuer_name
        data_type: string
        description: That investee's name.
      - name: isin
        data_type: string
        description: The ISIN of the security, or of one that is held of the investee.
      - name: lei
        data_type: string
        description: The investee's LEI.
      - name: check_count
        data_type: bigint
        description: How many rows of data_checks it stands for.
      - name: subject_count
        data_type: bigint
        description: How many subjects those have.
      - name: value_eur
        data_type: double
        description: The most that it touches on one date and in one metric, in EUR.
      - name: portfolio_ids
        data_type: string
        description: The portfolios that it touches.
      - name: metric_ids
        data_type: string
        description: The metrics that it touches.
      - name: first_date
        data_type: date
        description: The first holding date that it touches.
      - name: last_date
        data_type: date
        description: The last one.
      - name: first_year
        data_type: int
        description: The first year that it touches.
      - name: last_year
        data_type: int
        description: The last one.
      - name: message
        data_type: string
        description: The message of its largest row.
      - name: remedy
        data_type: string
        description: What to do about it.
      - name: source_file
        data_type: string
        description: '{{ doc("source_file") }}'
      - name: source_row
        data_type: int
        description: '{{ doc("source_row") }}'
      - name: is_waived
        data_type: boolean
        description: Whether waivers accept it. Rows that are waived and rows that are not are two findings.
      - name: waiver_reason
        data_type: string
        description: The reason of the largest row's waiver.
      - name: approved_by
        data_type: string
        description: Who approved the waivers with that reason.
      - name: waived_until
        data_type: date
        description: The last date that they cover, if they end.
