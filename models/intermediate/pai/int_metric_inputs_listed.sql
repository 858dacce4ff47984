-- The largest join of the project, in int_pai_terms, takes half the time when an investee's amounts cross it as a list.

select profile_key, is_owned, quality_flags, {{ list_of('formula_id', 'amount') }} as inputs
from {{ ref('int_metric_inputs_filled') }}
where amount is not null
group by profile_key, is_owned, quality_flags
