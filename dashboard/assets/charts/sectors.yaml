slice_name: Largest sectors
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: sector
  metrics: [share]
  orientation: horizontal
  x_axis_sort: share
  x_axis_sort_asc: true
  order_desc: true
  row_limit: 15
  y_axis_format: .1%
  show_value: true
  show_legend: false
dataset_uuid: 3eea0145-46dc-5f4e-99e6-9be1976e3d28
uuid: 5011d24e-0406-5518-8168-fdaaa5732884
version: 1.0.0
