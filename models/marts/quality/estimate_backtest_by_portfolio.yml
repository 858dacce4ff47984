models:
  - name: estimate_backtest_by_portfolio
    description: >-
      One row per portfolio, last holding date of a year, field and method: what it owns of its companies' own figures,
      beside what their peers would have given. Without estimate_gaps it has only the newest holding date.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: as_of_date
        data_type: date
        description: '{{ doc("as_of_date") }}'
      - name: field
        data_type: string
        description: The quantity, as in estimate_backtest.
      - name: method
        data_type: string
        description: pooled or interquartile.
      - name: is_chosen_method
        data_type: boolean
        description: Whether it is the method of the setting estimate_method.
      - name: companies
        data_type: int
        description: The held companies that have the figure, an EVIC and five peers.
      - name: actual
        data_type: double
        description: The sum of ownership times their own figures. Null for weights without a NAV.
      - name: estimate
        data_type: double
        description: The same, with each figure estimated from the company's peers.
      - name: ratio
        data_type: double
        description: The estimate over the actual amount. Null where that is zero.
      - name: is_off_by_half
        data_type: boolean
        description: Whether the estimate is more than half above or below the actual amount.
