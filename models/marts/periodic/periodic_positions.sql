{{ config(materialized='view') }}

-- Every line behind a report's allocation and sectors. The columns that end in _share add up to the year's figures.

{% set weight = 'lines.net_share * dates.weight' %}

with dates as (
    select portfolio_id, year, as_of_date, weight from {{ ref('periodic_quarters') }}
    where section = 'allocation' and measure = 'promotes_share'
)

select
    lines.portfolio_id, lines.year, lines.as_of_date, lines.security_id, lines.name, lines.look_through_path,
    lines.investee_id, lines.investee_class, companies.sector, companies.nace_division,
    lines.net_share as share_at_date,
    coalesce({{ weight }}, 0) as net_share,
    {% for box in ['promotes', 'environmental', 'taxonomy_aligned', 'social', 'unsplit'] %}
        coalesce({{ weight }}, 0) * lines.{{ box }}_fraction as {{ box }}_share,
    {% endfor %}
    lines.reason_code, lines.reason, lines.has_late_data, lines.source_file, lines.source_row
from {{ ref('int_positions_reported') }} as lines
left join dates
    on lines.portfolio_id = dates.portfolio_id and lines.year = dates.year and lines.as_of_date = dates.as_of_date
left join {{ ref('int_companies_classified') }} as companies on lines.profile_key = companies.profile_key
where lines.net_share > 0
