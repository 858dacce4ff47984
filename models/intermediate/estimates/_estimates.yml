models:
  - name: int_estimates_completed
    description: 'One row per profile and field that rests on an estimate: the estimates, and the sums of scopes with one in them.'
  - name: int_gaps_estimated
    description: >-
      One row per profile of a held company and quantity that it lacks: the estimate, and that per EUR m of revenue. Without an
      EVIC the estimate is per EUR m held. Empty unless estimate_gaps is on.
  - name: int_intensities_remembered
    description: One row per profile of a held company and quantity that has an expired figure, with its last intensity.
  - name: int_quantities_implied
    description: >-
      One row per profile of a held company and quantity that it states, implies or bounds: the value, its route (stated,
      implied or past), and the lowest and highest that an estimate may be. Empty unless estimate_gaps is on.
  - name: int_peers_grouped
    description: >-
      One row per date of data, loaded issuer, level of sector and reach (world or region): its peer group, revenue and EVIC. Only the newest holding
      date unless estimate_gaps is on.
  - name: int_peers_pooled
    description: >-
      One row per date of data, issuer, quantity and base (revenue or EVIC): the intensity of the other companies in
      its narrowest sector and region that have five, by both methods.
