slice_name: Largest gaps
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [investee_name, gap_reason, uncovered_m, metric_count]
  order_by_cols: ['["uncovered_m", false]']
  row_limit: 100
  show_cell_bars: false
  column_config:
    uncovered_m: {d3NumberFormat: ',.1f', d3SmallNumberFormat: ',.1f'}
dataset_uuid: 795570a9-322d-5ff1-9471-606d3c978ca7
uuid: 0f4056d8-0357-597a-a4ba-407539aafb68
version: 1.0.0
