slice_name: Covered for PAI 2
viz_type: big_number_total
params: {viz_type: big_number_total, metric: coverage, y_axis_format: .1%, subtitle: of all investments, header_font_size: 0.4,
  subtitle_font_size: 0.15}
dataset_uuid: b464d3a3-9360-5242-87f8-f9fae7f7296a
uuid: 68a403ce-b068-5ccc-86a3-0a82f1da69fe
version: 1.0.0
