models:
  - name: int_impact_summed
    description: >
      The weighted levels, owned quantities and covered values of the impact KPIs. One row per snapshot and KPI.
