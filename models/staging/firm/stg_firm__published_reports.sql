{{ config(materialized='ephemeral') }}

-- A restatement is recorded before it has rows, so that the build for it sees a draft.

with in_force as (
    select max(publication_id) as publication_id
    from {{ input_table('periodic_publications') }}
    group by portfolio_id, year
)

select *
from {{ input_table('published_periodic_figures') }}
where publication_id in (select in_force.publication_id from in_force)
