slice_name: By asset class
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: asset_class
  metrics: [share]
  orientation: horizontal
  x_axis_sort: share
  x_axis_sort_asc: true
  order_desc: true
  row_limit: 30
  y_axis_format: .1%
  show_value: true
  show_legend: false
dataset_uuid: 3eea0145-46dc-5f4e-99e6-9be1976e3d28
uuid: 50c6f908-9e3f-52ca-b970-64a3f9e59a18
version: 1.0.0
