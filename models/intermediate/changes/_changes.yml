models:
  - name: int_holdings_switched
    description: >
      The share of a position that was held under another investee at the other date of a comparison. One row per
      snapshot, other snapshot and such investee.
  - name: int_metric_inputs_compared
    description: >
      An investee's data at the quarter-ends of two years. One row per calendar of quarter-ends, investee, class and
      formula.
  - name: int_pai_changes_split
    description: >
      The change in a contribution to a statement's figure, split into its causes. One row per portfolio, later year,
      investee, class and metric.
  - name: int_pai_quarters_weighed
    description: >
      The weight of each quarter's numerator in the figures of two years. One row per portfolio, later year and metric.
  - name: int_pai_terms_compared
    description: >
      The terms of counts of countries and of ratios of totals at the quarter-ends of two years. One row per
      portfolio, later year, investee, class and such metric.
  - name: int_pai_terms_paired
    description: >
      The terms of all metrics at the quarter-ends of two years. One row per portfolio, later year, investee, class and
      formula.
  - name: int_positions_compared
    description: >
      The value and ownership of a position at the quarter-ends of two years. One row per portfolio, later year,
      investee and class.
  - name: int_portfolios_moved
    description: >
      A portfolio's gain from prices, and the value in portfolios that joined or left it. One row per comparison.
  - name: int_positions_moved
    description: >
      The growth of a position's prices, and its share in portfolios that joined or left the firm. One row per
      comparison (two dates, or two years' statements) and investee.
  - name: int_scopes_described
    description: Which scopes a source estimated. One row per date of data and investee that has such a scope.
  - name: int_quarters_compared
    description: >
      The quarter-ends of a statement and of the year before's. One row per portfolio, year and such quarter-end.
