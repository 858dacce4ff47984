slice_name: Coverage, lowest first
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [metric_label, coverage_of_eligible, minimum_coverage, uncovered_m]
  order_by_cols: ['["coverage_of_eligible", true]']
  row_limit: 200
  show_cell_bars: false
  column_config:
    coverage_of_eligible: {d3NumberFormat: .1%, d3SmallNumberFormat: .1%}
    minimum_coverage: {d3NumberFormat: .0%, d3SmallNumberFormat: .0%}
    uncovered_m: {d3NumberFormat: ',.1f', d3SmallNumberFormat: ',.1f'}
dataset_uuid: 08115bd3-567a-5558-b00e-9c77b04172f0
uuid: 9c284996-b9fb-5114-a4bb-22b880f7b6c2
version: 1.0.0
