slice_name: Investments by deciding reason
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: reason
  metrics: [share]
  orientation: horizontal
  x_axis_sort: share
  x_axis_sort_asc: true
  order_desc: true
  row_limit: 30
  y_axis_format: .1%
  show_value: true
  show_legend: false
dataset_uuid: 4e395d35-c1ad-5c36-a650-f650f51f3cc3
uuid: fb42e7e1-9c64-52b6-9704-5a703ccee83d
version: 1.0.0
