slice_name: Companies and sovereigns, tCO2e per EUR m covered
viz_type: echarts_timeseries_line
params:
  viz_type: echarts_timeseries_line
  x_axis: day
  metrics: [portfolio, benchmark, sovereigns]
  y_axis_format: ',.0f'
  x_axis_time_format: '%Y-%m'
  markerEnabled: true
  show_legend: true
  rich_tooltip: true
  row_limit: 10000
dataset_uuid: 93055635-6df7-51b4-b55f-49ba8079a4e5
uuid: d3e784ba-a847-5d28-8bef-ec2876d6bb6c
version: 1.0.0
