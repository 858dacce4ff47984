models:
  - name: int_funds_screened
    description: The asset allocation that a held fund last reported. One row per date and fund without holdings.
  - name: int_investees_governed
    description: Whom each policy has to judge. One row per policy, data key and held investee.
  - name: int_investees_ranked
    description: >
      The ESG quartile and trend of companies and sovereigns, held or not. One row per snapshot date and investee.
  - name: int_investees_screened
    description: >
      The outcome of each test of Article 2(17) that concerns the investee. One row per policy, date and held
      company, sovereign or building of known alignment.
  - name: int_limits_tested
    description: Whether a company crosses each PAI limit. One row per data key, company and limit.
  - name: int_positions_judged
    description: >
      The fraction of a line in each box of the asset allocation. One row per line of a judged snapshot and policy.
  - name: int_securities_screened
    description: >
      The three steps of Article 2(17), with the sustainable fractions and the reason. One row per policy, date,
      investee and bond label, `none` included.
  - name: int_snapshots_judged
    description: >
      The policies by which each snapshot is judged. One row per snapshot and policy.
  - name: int_sustainable_summed
    description: >
      The boxes of the asset allocation. One row per judged snapshot and policy.
