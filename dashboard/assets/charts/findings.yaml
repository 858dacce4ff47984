slice_name: Findings of the whole warehouse
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [severity, check_name, is_waived, findings, example]
  order_by_cols: ['["severity", false]', '["findings", false]']
  row_limit: 200
  show_cell_bars: false
  column_config: {}
dataset_uuid: a1e61905-d14b-5461-b952-49f16321fd1f
uuid: 5888fbe8-ff04-56fa-9e8d-d49f1357923c
version: 1.0.0
