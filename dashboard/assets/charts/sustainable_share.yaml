slice_name: Sustainable investments
viz_type: big_number_total
params: {viz_type: big_number_total, metric: sustainable, y_axis_format: .1%, subtitle: of all investments, header_font_size: 0.4,
  subtitle_font_size: 0.15}
dataset_uuid: b464d3a3-9360-5242-87f8-f9fae7f7296a
uuid: f7bc341e-6ffa-5674-95bd-da6b5897628e
version: 1.0.0
