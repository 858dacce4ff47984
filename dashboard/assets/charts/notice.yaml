slice_name: About these figures
viz_type: big_number_total
params: {viz_type: big_number_total, metric: text, header_font_size: 0.4}
dataset_uuid: 6ff6327e-9912-50c6-8648-16d7ff2f78bf
uuid: 30516dc3-2c46-5f6d-a727-e6abb7751ef2
version: 1.0.0
