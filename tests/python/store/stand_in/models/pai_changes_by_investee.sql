select * from {{ ref('pai_changes') }}
