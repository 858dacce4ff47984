slice_name: About these figures
viz_type: table
params: {viz_type: table, query_mode: raw, all_columns: [notice], row_limit: 10}
dataset_uuid: 6ff6327e-9912-50c6-8648-16d7ff2f78bf
uuid: 30516dc3-2c46-5f6d-a727-e6abb7751ef2
version: 1.0.0
