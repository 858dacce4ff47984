select portfolio_id, as_of_date, holder_id, holder_date
from {{ ref('int_paths_walked') }}
