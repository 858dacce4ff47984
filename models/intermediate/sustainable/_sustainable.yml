models:
  - name: int_funds_screened
    description: The asset allocation that a held fund last reported. One row per date and fund without holdings.
  - name: int_investees_governed
    description: Whom each policy has to judge. One row per policy, data key, held investee and label.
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
  - name: int_rule_errors
    description: The rules and own indicators that cannot be applied. One row per faulty row of their files.
  - name: int_rule_values
    description: What the rules read. One row per data key, held investee and known field or metric.
  - name: int_rules_in_force
    description: The rules that each policy applies. One row per policy, data key and rule.
  - name: int_rules_read
    description: The rules, made ready to compare. One row per rule.
  - name: int_securities_ruled
    description: What rules say of each test. One row per policy, data key, investee and label that any rule judges.
