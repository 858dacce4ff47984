{{ config(materialized=by_date(), pre_hook="{{ delete_stale('year_end', 'years') }}") }}

select
    {% for cause in change_causes() %}
        {{ exact_sum(cause) }} as {{ cause }},
    {% endfor %}
    portfolio_id, year_end, formula_id
from {{ ref('int_pai_changes_split') }}
where {{ is_stale('year_end', 'years') }}
group by portfolio_id, year_end, formula_id
