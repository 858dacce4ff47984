models:
  - name: int_companies_classified
    description: The sector and sub-sector that a periodic report shows. One row per data key and held company.
  - name: int_engagements_matched
    description: The record of engagement, with the investee that each row names. One row per row of it.
  - name: int_indicators_paired
    description: >
      The indicators that a fund has chosen, beside its benchmark's. One row per fund, date and indicator.
  - name: int_investments_ranked
    description: >
      The largest investments of each financial year, at each of its dates. One row per fund, date and security.
  - name: int_periods_dated
    description: >
      The holdings that stand for each quarter-end of a fund's financial year. One row per own portfolio, year and
      quarter-end that is loaded or missing.
  - name: int_sectors_summed
    description: >
      The share in each sector and sub-sector, and in fossil fuels. One row per Article 8 or 9 fund, quarter-end, class,
      sector and NACE division.
