{{ config(materialized='view') }}

select
    split.portfolio_id,
    cast(year(split.year_end) as int) as year,
    metrics.metric_id, split.investee_id, names.investee_name, split.investee_class, split.start_value, split.end_value,
    {% for cause in change_causes() %}
        split.{{ cause }},
    {% endfor %}
    split.change
from {{ ref('int_pai_changes_split') }} as split
inner join {{ ref('int_metrics_by_method') }} as metrics
    on split.formula_id = metrics.formula_id and metrics.is_chosen_method
inner join {{ ref('int_investees_named') }} as names on split.investee_key = names.investee_key
where split.is_figure_known and coalesce(split.start_value, split.end_value) is not null
