slice_name: 'Principal adverse impacts: the mean of the quarter-ends'
viz_type: table
params:
  viz_type: table
  query_mode: raw
  all_columns: [portfolio_id, year, metric_label, impact, prior_impact, unit, eligible_share, coverage_share, quarters,
    status]
  order_by_cols: ['["portfolio_id", true]', '["year", false]', '["sort_order", true]']
  row_limit: 200
  show_cell_bars: false
  column_config:
    year: {d3NumberFormat: d, d3SmallNumberFormat: d}
    impact: {d3NumberFormat: ',.2f', d3SmallNumberFormat: .3~r}
    prior_impact: {d3NumberFormat: ',.2f', d3SmallNumberFormat: .3~r}
    eligible_share: {d3NumberFormat: .1%, d3SmallNumberFormat: .1%}
    coverage_share: {d3NumberFormat: .1%, d3SmallNumberFormat: .1%}
dataset_uuid: e81d7675-1d9d-5f59-bdad-dcfeb5b24b0e
uuid: ae4bc349-53a1-58d4-a3b1-f3fdfcf2c556
version: 1.0.0
