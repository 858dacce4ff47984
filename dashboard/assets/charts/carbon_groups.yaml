slice_name: Scope 1 and 2 by asset class
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [asset_class, financed_tco2e, footprint, coverage_share, benchmark_footprint, pcaf_score]
  order_by_cols: ['["asset_class", true]']
  row_limit: 200
  show_cell_bars: false
  column_config:
    financed_tco2e: {d3NumberFormat: ',.0f', d3SmallNumberFormat: ',.0f'}
    footprint: {d3NumberFormat: ',.1f', d3SmallNumberFormat: ',.1f'}
    coverage_share: {d3NumberFormat: .1%, d3SmallNumberFormat: .1%}
    benchmark_footprint: {d3NumberFormat: ',.1f', d3SmallNumberFormat: ',.1f'}
    pcaf_score: {d3NumberFormat: .1f, d3SmallNumberFormat: .1f}
dataset_uuid: b07e9f4d-64b4-54f9-b84c-2015dff9aa4e
uuid: df16d679-f54e-515f-b476-f08a569bbcb7
version: 1.0.0
