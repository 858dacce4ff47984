select name, value, origin
from {{ ref('stg_firm__setting_values') }}
