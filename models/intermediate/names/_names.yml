models:
  - name: int_investees_excluded
    description: One row per date and held company with data on an exclusion of the EU's climate benchmarks.
  - name: int_name_rules
    description: One row per own fund and rule that its name brings.
  - name: int_names_read
    description: One row per own fund and term of ESMA's guidelines in its name.
  - name: int_shares_doubted
    description: >
      How much more of a fund could promote or be sustainable, if what is unknown turned out well. One row per fund with
      a commitment or a term in its name, and date.
  - name: int_underlyings_held
    description: One row per portfolio, date, derivative at market value and company to which it may be long.
