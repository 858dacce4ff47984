slice_name: All investments
viz_type: big_number_total
params: {viz_type: big_number_total, metric: investments, y_axis_format: ',.0f', subtitle: 'EUR m, net', header_font_size: 0.4,
  subtitle_font_size: 0.15}
dataset_uuid: b464d3a3-9360-5242-87f8-f9fae7f7296a
uuid: 9c9d45fc-6f0e-5359-b549-1cfbcb1fd4dd
version: 1.0.0
