slice_name: Carbon footprint (PAI 2)
viz_type: big_number_total
params: {viz_type: big_number_total, metric: footprint, y_axis_format: ',.1f', subtitle: 'tCO2e per EUR m invested, scopes
    1 to 3', header_font_size: 0.4, subtitle_font_size: 0.15}
dataset_uuid: b464d3a3-9360-5242-87f8-f9fae7f7296a
uuid: 021a724d-a614-5c4f-9c45-cd809aa5f9d6
version: 1.0.0
