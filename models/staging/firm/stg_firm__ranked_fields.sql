{{ config(materialized='table', tags=['only_ranked_rules']) }}

-- A rank needs the values of peers that nobody holds. This is all that the values know of the rules, so that `sfdr
-- build` need not choose them again when any other rule changes.

select distinct
    readings.field,
    coalesce(readings.stored_field != readings.field, true) as is_composed
from ({{ active('policy_rules') }}) as rules
inner join {{ ref('stg_catalogue__readings') }} as readings on lower(rules.field) = lower(readings.field)
where rules.operator like 'among%'
