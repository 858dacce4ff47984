models:
  - name: estimate_backtest
    description: >-
      One row per company, field and base, on the newest holding date: its own figure beside the estimate that it would get
      if that were hidden. It does not need the setting estimate_gaps.
    columns:
      - name: as_of_date
        data_type: date
        description: The newest holding date, whose data is tested.
      - name: field
        data_type: string
        description: The quantity, as in the field catalogue. Scope 2 and the sums of scopes are the best that the company has.
      - name: base
        data_type: string
        description: 'What scales the estimate: revenue (PCAF score 4) or evic (score 5).'
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_name
        data_type: string
        description: '{{ doc("investee_name") }}'
      - name: is_held
        data_type: boolean
        description: Whether any portfolio holds the company on that date.
      - name: peer_group
        data_type: string
        description: Its narrowest sector with five or more other companies that have the figure and the base, and its region where five remain.
      - name: peer_count
        data_type: int
        description: The number of those companies.
      - name: base_eur
        data_type: double
        description: The company's revenue or EVIC.
      - name: actual
        data_type: double
        description: The company's own figure, which no source marks as estimated.
      - name: estimate
        data_type: double
        description: The peers' intensity under the setting estimate_method, times base_eur.
      - name: ratio
        data_type: double
        description: The estimate over the actual figure. Null where that is zero.
      - name: is_within_factor_2
        data_type: boolean
        description: Whether the estimate lies between half and twice the actual figure.
