models:
  - name: int_estimates_completed
    description: 'One row per profile and field that rests on an estimate: the estimates, and the sums of scopes with one in them.'
  - name: int_gaps_estimated
    description: >-
      One row per profile of a held company and quantity that it lacks: the estimate, and that per EUR m of revenue. Without an
      EVIC the estimate is per EUR m held. Empty unless estimate_gaps is on.
  - name: int_peers_grouped
    description: >-
      One row per date of data, loaded issuer and level of sector: its peer group, revenue and EVIC. Only the newest holding
      date unless estimate_gaps is on.
  - name: int_peers_pooled
    description: >-
      One row per date of data, issuer, quantity and base (revenue or EVIC): the pooled intensity of the other companies in
      its narrowest sector that has five.
