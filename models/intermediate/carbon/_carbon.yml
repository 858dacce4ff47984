models:
  - name: int_carbon_changes_split
    description: >
      The change in financed emissions and in the footprint, split into its causes. One row per portfolio, date,
      comparison, measure and investee.
  - name: int_carbon_financed
    description: >
      The emissions that each net position finances. One row per snapshot and investee, without cash and derivatives.
  - name: int_carbon_summed
    description: >
      The numerators and covered values of the carbon footprint. One row per snapshot and asset group, and one for the
      total.
  - name: int_carbon_classed
    description: The emissions that a position finances in each asset class. One row per snapshot, investee and class.
  - name: int_carbon_sectors_summed
    description: The numerators and covered values of a class's footprint. One row per snapshot, asset class and sector.
