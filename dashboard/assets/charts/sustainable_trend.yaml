slice_name: Shares of all investments
viz_type: echarts_timeseries_line
params:
  viz_type: echarts_timeseries_line
  x_axis: day
  metrics: [promotes, sustainable, environmental, social]
  y_axis_format: .0%
  x_axis_time_format: '%Y-%m'
  markerEnabled: true
  show_legend: true
  rich_tooltip: true
  row_limit: 10000
dataset_uuid: 93055635-6df7-51b4-b55f-49ba8079a4e5
uuid: 13bed85e-b1b8-5e61-8917-8b72318bf13e
version: 1.0.0
