{{ config(materialized='view') }}

select
    split.portfolio_id, split.year, split.metric_id, split.investee_id, names.investee_name, split.investee_class,
    split.start_value, split.end_value,
    {% for cause in change_causes() + change_parts() %}
        split.{{ cause }},
    {% endfor %}
    split.change
from {{ ref('int_pai_changes_split') }} as split
inner join {{ ref('int_investees_named') }} as names on split.investee_key = names.investee_key
where split.is_figure_known and (split.start_value != 0 or split.end_value != 0)
