models:
  - name: int_buildings_owned
    description: >
      The stake in each building, which holds while it is revalued. One row per basis, portfolio, date and building.
  - name: int_lines_looked_through
    description: >
      The holdings after look-through and, for the statement, repricing. One row per snapshot, look-through path and
      line, with balancing lines for the rest of a fund's NAV and for funded exposure.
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
      The price that a portfolio's lines imply. One row per portfolio, date and company security with a quantity.
  - name: int_quantities_doubted
    description: >
      Signs of a split that is not loaded, or of several quantity conventions. One row per sign, security and date, and
      per portfolio for a split.
