models:
  - name: int_funds_figured
    description: >
      The figures of funds without holdings, each with its own coverage. One row per data key, fund and metric.
  - name: int_investees_enriched
    description: >
      The issuer-enriched layer: a column for each built-in field, in EUR, and the ratios formed from them. One row per
      profile, which is a data key, an investee and its class.
