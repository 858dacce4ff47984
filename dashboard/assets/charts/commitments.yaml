slice_name: Commitments of all funds
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [fund, commitment, minimum_share, actual_share, headroom_share]
  order_by_cols: ['["headroom_share", true]']
  row_limit: 200
  show_cell_bars: false
  column_config:
    minimum_share: {d3NumberFormat: .1%, d3SmallNumberFormat: .1%}
    actual_share: {d3NumberFormat: .1%, d3SmallNumberFormat: .1%}
    headroom_share: {d3NumberFormat: .1%, d3SmallNumberFormat: .1%}
dataset_uuid: 59296cdf-058f-52ba-8975-aec8cdc4fcf8
uuid: 0adaaa04-f471-5a52-862b-8519a827982d
version: 1.0.0
