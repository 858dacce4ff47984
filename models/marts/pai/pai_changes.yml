models:
  - name: pai_changes
    description: >
      One row per portfolio, year and metric that has a statement for the year before too: the figure's change and its
      seven causes. The causes are null where either year cannot be recomputed. Filter on portfolio or metric.
    columns:
      - name: portfolio_id
        data_type: string
        description: '{{ doc("portfolio_id") }}'
      - name: year
        data_type: int
        description: '{{ doc("year") }}'
      - name: metric_id
        data_type: string
        description: '{{ doc("metric_id") }}'
      - name: unit
        data_type: string
        description: The unit of the figures, the change and the causes. A share is a fraction.
      - name: start_value
        data_type: double
        description: The year before's figure, published or else recomputed.
      - name: end_value
        data_type: double
        description: The year's figure, published or else recomputed.
      - name: change
        data_type: double
        description: end_value less start_value, which the seven causes add up to. Null where either is unknown.
      - name: new_holdings
        data_type: double
        description: The change from investees that were held at none of the year before's quarter-ends.
      - name: exits
        data_type: double
        description: The change from investees that are held at none of the year's quarter-ends.
      - name: position_size
        data_type: double
        description: The change from holding more or less, through trades or prices; for a ratio, as a share of its denominator.
      - name: issuer_data
        data_type: double
        description: The change in the investees' own data, such as their emissions or a flag.
      - name: valuation
        data_type: double
        description: The change from EVICs and buildings' values, in the metrics that rest on ownership.
      - name: data_coverage
        data_type: double
        description: The change from investees that gained or lost data, with what that does to the others' weight in an average.
      - name: restatement
        data_type: double
        description: Published less recomputed in the year, less the same in the year before.
      - name: is_start_shown
        data_type: boolean
        description: Whether the statement shows the year before's figure, which needs four quarter-ends or a publication.
      - name: trades
        data_type: double
        description: '{{ doc("change_by_trades") }}'
      - name: prices
        data_type: double
        description: '{{ doc("change_by_prices") }}'
      - name: portfolios
        data_type: double
        description: '{{ doc("change_by_portfolios") }}'
      - name: held_funds
        data_type: double
        description: '{{ doc("change_by_held_funds") }}'
