select load_id, batch_id, kind, layout, source, source_file
from {{ input_table('loads') }}
where status = 'active'
