models:
  - name: int_benchmarks_dated
    description: The benchmark's holdings that stand beside a portfolio's. One row per snapshot that has a benchmark.
  - name: int_buildings_owned
    description: >
      The stake in each building, which holds while it is revalued. One row per basis, portfolio, date and building.
  - name: int_holdings_summed
    description: >
      The lines' totals and counts, for NAVs, look-through and checks. One row per portfolio, date, fund held, currency
      without a rate, doubt and file.
  - name: int_holdings_valued
    description: The holdings in EUR, with their investees and their quantities after splits. One row per line.
  - name: int_lines_looked_through
    description: >
      The holdings after look-through and, for the statement, repricing. One row per snapshot, look-through path and
      line, with balancing lines for the rest of a fund's NAV and for funded exposure.
  - name: int_paths_walked
    description: >
      The look-through paths from a reported portfolio to those whose lines it holds, with the share held. One row per
      portfolio, date and path.
  - name: int_pool
    description: >
      The funds and mandates that ENTITY should have, with the date of the holdings that serve. One row per date and
      member.
  - name: int_portfolios_classified
    description: >
      Each portfolio with its kind, stated or assumed, and whether it is the firm's own. One row per portfolio that is
      listed or has holdings.
  - name: int_portfolios_valued
    description: The NAV and the sum of the lines, in EUR. One row per portfolio and holding date.
  - name: int_positions
    description: >
      The looked-through lines, each with its part of the investee's net value. One row per snapshot, look-through path
      and line.
  - name: int_positions_netted
    description: >
      The net value and the ownership on which every figure stands. One row per snapshot, investee and class that is net
      long.
  - name: int_positions_summed
    description: >
      Net value, for the denominators. One row per snapshot, investee class, NACE section and whether in scope.
  - name: int_prices_converted
    description: >
      The prices in EUR at which a year's statement values a security. One row per data key and security_key, and one
      per portfolio where portfolios count the security differently.
  - name: int_prices_dated
    description: >
      The last price up to each date of an EVIC, after splits. One row per origin, security and EVIC date, and per
      portfolio for its own prices.
  - name: int_prices_implied
    description: >
      The price in EUR that value and quantity imply, after splits. One row per portfolio, date and company security.
  - name: int_quantities_doubted
    description: >
      Signs of a split that is not loaded, or of several quantity conventions. One row per sign, security and date, and
      per portfolio for a split.
  - name: int_rates_dated
    description: The exchange rate that serves on each day that needs one. One row per day and currency.
  - name: int_rates_in_force
    description: Each exchange rate with the first and last day on which it serves. One row per rate.
  - name: int_snapshots
    description: >
      What is valued, with its NAV and the date of its data. One row per basis, portfolio and holding date, ENTITY
      included.
  - name: int_snapshots_compared
    description: The dates between which change is measured. One row per portfolio, date and comparison.
  - name: int_splits_dated
    description: >
      How many of today's shares a share has become, for the days before a split. One row per security and split.
