models:
  - name: int_findings_deliveries
    description: What was wrong with the files as delivered. One row per finding.
  - name: int_findings_disclosures
    description: >
      What is doubtful about Taxonomy alignment, and what the rules on names find. One row per finding.
  - name: int_findings_entity
    description: Portfolios that ENTITY lacks, or may count twice. One row per finding.
  - name: int_findings_estimates
    description: One row per portfolio and year whose estimates from peers fail the back-test.
  - name: int_findings_evidence
    description: Values that another row, source or year puts in doubt. One row per finding.
  - name: int_findings_figures
    description: >
      What is doubtful about the figures of the firm's own portfolios. One row per finding.
  - name: int_findings_holdings
    description: What is doubtful about a portfolio's lines and NAV. One row per finding.
  - name: int_findings_inputs
    description: Inputs that are needed and absent, and names that lead nowhere. One row per finding.
  - name: int_findings_investees
    description: What is doubtful about the data of a held investee. One row per data key, investee and finding.
  - name: int_findings_periods
    description: >
      What is doubtful about a fund's periodic report. One row per finding.
  - name: int_findings_policies
    description: What is doubtful about the tests of Article 2(17). One row per finding.
  - name: int_findings_positions
    description: >
      What is doubtful about a net position or its investee's data. One row per check, portfolio, date and investee.
  - name: int_findings_references
    description: Reference files that give one cell two values. One row per input and pair of files.
  - name: int_findings_sbti
    description: Past years in which a company may have had a target that the list dates later. One row per year.
  - name: int_findings_share_classes
    description: Where a TPT's share class may not be the fund, or the fund not the firm's. One row per finding.
  - name: int_findings_valuation
    description: Doubts about rates, quantities, stakes in buildings and links between sources. One row per finding.
  - name: int_values_disputed
    description: >
      Chosen values that are far from another source's, from the issuer's last, or for an EVIC from its market
      capitalisation. One row per data key, investee, field and other value.
  - name: int_findings_commitments
    description: One row per finding that a fund has too little ESG or Taxonomy data for what it claims.
  - name: int_breaches_dated
    description: One row per own portfolio, date, breached rule and excluded investee, with its episode.
  - name: int_breach_prices
    description: One row per portfolio, first date of a shortfall, and security with a price on the date before.
  - name: int_shortfalls_replayed
    description: One row per episode of a share below its minimum that has a date before it.
  - name: int_findings_targets
    description: One row per target that cannot be followed.
