slice_name: 'Financed tCO2e: largest sectors'
viz_type: echarts_timeseries_bar
params:
  viz_type: echarts_timeseries_bar
  x_axis: member_name
  metrics: [financed]
  orientation: horizontal
  x_axis_sort: financed
  x_axis_sort_asc: true
  order_desc: true
  row_limit: 15
  y_axis_format: ',.0f'
  show_value: true
  show_legend: false
  adhoc_filters:
    - {expressionType: SIMPLE, clause: WHERE, subject: dimension, operator: ==, comparator: sector}
dataset_uuid: 21f0526e-269f-5b5a-b6ca-c9e4985b5527
uuid: 1ba2b0f9-96e4-5f52-acc5-2873b8a71071
version: 1.0.0
