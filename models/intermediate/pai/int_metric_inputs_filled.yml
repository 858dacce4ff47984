models:
  - name: int_metric_inputs_filled
    description: 'One row per profile and formula: the datum of int_metric_inputs, or our estimate where that has a gap.'
