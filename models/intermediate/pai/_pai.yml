models:
  - name: int_countries_added
    description: >
      The countries, and the flagged ones, that a held fund adds to T1.16. One row per snapshot, fund and formula.
  - name: int_fund_countries
    description: >
      The countries that a fund without holdings lists, and whether each is flagged. One row per data key, fund and
      country.
  - name: int_fund_inputs
    description: >
      The eligible and covered shares of a fund without holdings, and its numerator per euro held. One row per data key,
      fund and formula.
  - name: int_investees_measured
    description: >
      What one euro in an investee adds to each indicator, a column for each formula. One row per profile.
  - name: int_metric_inputs
    description: >
      An investee's datum and amount for a formula, with their quality and source. One row per profile and formula with
      a datum.
  - name: int_metric_inputs_filled
    description: 'One row per profile and formula: the datum of int_metric_inputs, or our estimate where that has a gap.'
  - name: int_metric_inputs_listed
    description: The amounts of int_metric_inputs_filled as lists. One row per profile, way of weighting and set of flags.
  - name: int_metrics_by_method
    description: >
      What each method sums and divides by. Methods that sum the same thing share a formula_id. One row per metric and
      method.
  - name: int_pai_figured
    description: The PAI figures with their coverage and quality shares. One row per snapshot, metric and method.
  - name: int_pai_summed
    description: The numerator and every denominator of the PAI figures. One row per snapshot and formula.
  - name: int_pai_terms
    description: >
      What a net position adds to a numerator, and the value that it covers. One row per snapshot, investee and formula
      with a datum.
  - name: int_statement_computed
    description: >
      The statement as computed today: the mean of the results at the quarter-ends. One row per portfolio, year and
      metric.
