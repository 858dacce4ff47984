models:
  - name: int_allocations_dated
    description: >
      The asset allocation, and whether it counts in the year's mean. One row per fund and date that its report uses.
  - name: int_companies_classified
    description: The sector and sub-sector that a periodic report shows. One row per data key and held company.
  - name: int_engagements_matched
    description: The record of engagement, with the investee that each row names. One row per row of it.
  - name: int_indicators_paired
    description: >
      The indicators that a fund has chosen, and its T1.4, beside its benchmark's. One row per fund, date, section and
      indicator.
  - name: int_investments_ranked
    description: >
      The largest investments of each financial year, at each of its dates. One row per fund, date and security.
  - name: int_periods_dated
    description: >
      The quarter-ends of each own fund's financial years, with the snapshots that serve each. One row per fund, year
      and quarter-end.
  - name: int_positions_reported
    description: >
      The lines that a periodic report judges. One row per line of a date that the report uses.
  - name: int_sectors_summed
    description: >
      The share in each sector and sub-sector, and in fossil fuels. One row per Article 8 or 9 fund, quarter-end, class,
      sector and NACE division.
  - name: int_class_changes_split
    description: >
      The change in an asset class's carbon figure, split into its causes. One row per portfolio, figure with a target,
      date and investee.
  - name: int_target_causes_summed
    description: The causes of a year's change. One row per portfolio, figure with a target and later year.
  - name: int_targets_figured
    description: The figures that have a target, with the benchmark's. One row per portfolio, metric, asset class and year.
