models:
  - name: int_benchmarks_dated
    description: The benchmark's holdings that stand beside a portfolio's. One row per snapshot that has a benchmark.
  - name: int_holdings_summed
    description: >
      The lines counted and added up. One row per portfolio, date, file, fund looked through and currency without a
      rate.
  - name: int_holdings_valued
    description: The holdings in EUR, with their investees and their quantities after splits. One row per line.
  - name: int_input_errors
    description: Faults after which no figure can be trusted, and which stop the build. One row per finding.
  - name: int_paths_walked
    description: >
      The look-through paths from a reported portfolio to those whose lines it holds, with the share held. One row per
      portfolio, date and path.
  - name: int_pool
    description: >
      The funds and mandates that ENTITY should have, with the date of the holdings that serve. One row per date and
      member.
  - name: int_portfolios_valued
    description: The NAV and the sum of the lines, in EUR. One row per portfolio and holding date.
  - name: int_rates_dated
    description: The exchange rate that serves on each day that needs one. One row per day and currency.
  - name: int_rates_in_force
    description: Each exchange rate with the first and last day on which it serves. One row per rate.
  - name: int_snapshots
    description: >
      What is valued, and with the data of which dates. One row per basis, portfolio and date, and for the bases of a
      periodic report per financial year's end.
  - name: int_snapshots_compared
    description: The dates between which change is measured. One row per portfolio, date and comparison.
  - name: int_splits_dated
    description: >
      How many of today's shares a share has become, for the days before a split. One row per security and split.
