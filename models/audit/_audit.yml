models:
  - name: audit_holdings
    description: One row per audited basis, portfolio, date, investee and class, with its net value and its weight.
  - name: audit_terms
    description: >-
      One row per audited holding of an investee, with what it adds to each indicator of Table 1, written as plain SQL.
  - name: audit_countries
    description: One row per audited basis, portfolio and date that holds countries, with the counts of indicator 16.
  - name: audit_table_1
    description: >-
      One row per audited basis, portfolio, date, metric of Table 1 and method: the figure over all investments, its
      coverage, and its value. The value is null where it is over the value in scope, which the audit does not recompute.
