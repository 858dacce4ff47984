slice_name: The whole manager by fund, EUR m
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: held_by
  metrics: [value]
  orientation: horizontal
  x_axis_sort: value
  x_axis_sort_asc: true
  order_desc: true
  row_limit: 20
  y_axis_format: ',.0f'
  show_value: true
  show_legend: false
dataset_uuid: 3ead762f-70e5-513b-9e79-6112c2f59716
uuid: fda9dc0c-ae72-586c-af8d-6adbf0954335
version: 1.0.0
