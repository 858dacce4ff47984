{{ config(materialized='ephemeral') }}
select * from {{ source('raw', 'published_statements') }}
qualify publication_id = max(publication_id) over (partition by year)
