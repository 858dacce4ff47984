{{ config(materialized='view') }}

with graphs as (
    {{ periodic_section('taxonomy') }}
)

select
    portfolio_id,
    year,
    replace(item, '_ex_sovereigns', '') as kpi,
    item not like '%sovereigns' as includes_sovereigns,
    {% for name in periodic_numbers('taxonomy') %}
        {{ name }},
    {% endfor %}
    publication_id,
    data_years
from graphs
