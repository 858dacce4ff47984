models:
  - name: pai_changes_by_investee
    description: >
      One row per portfolio, year, metric, investee and class that adds to either figure: the six causes of pai_changes that come from investees.
      Filter on portfolio or investee.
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
      - name: investee_id
        data_type: string
        description: '{{ doc("investee_id") }}'
      - name: investee_name
        data_type: string
        description: '{{ doc("investee_name") }}'
      - name: investee_class
        data_type: string
        description: '{{ doc("investee_class") }}'
      - name: start_value
        data_type: double
        description: What it adds to the year before's recomputed figure; null where it was not held or not covered.
      - name: end_value
        data_type: double
        description: What it adds to the year's recomputed figure; null where it is not held or not covered.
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
      - name: change
        data_type: double
        description: '{{ doc("change") }}'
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
