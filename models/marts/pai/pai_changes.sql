{{ config(materialized='view') }}

-- The causes explain the recomputed figures. What the published ones differ from those by is the restatement.

with compared as (
    select
        ends.portfolio_id, ends.year, ends.metric_id, ends.unit,
        ends.value as end_value,
        -- A frozen statement keeps the year before as it showed it.
        coalesce(ends.prior_value, starts.value) as start_value,
        ends.prior_value is not null as is_start_shown,
        ends.recomputed_value as recomputed_end,
        starts.recomputed_value as recomputed_start
    from {{ ref('pai_statement') }} as ends
    inner join {{ ref('pai_statement') }} as starts
        on ends.portfolio_id = starts.portfolio_id and ends.year = starts.year + 1 and ends.metric_id = starts.metric_id
),

split as (
    select
        compared.*,
        {% for cause in change_causes() %}
            coalesce(summed.{{ cause }}, 0) as {{ cause }},
        {% endfor %}
        compared.end_value - compared.start_value as change,
        (compared.end_value - compared.recomputed_end) - (compared.start_value - compared.recomputed_start)
            as restatement,
        -- The figures have twelve digits. Anything smaller is the noise of a sum.
        1e-11 * greatest(abs(compared.recomputed_start), abs(compared.recomputed_end)) as noise
    from compared
    left join {{ ref('int_metrics_by_method') }} as metrics
        on compared.metric_id = metrics.metric_id and metrics.is_chosen_method
    left join {{ ref('int_pai_changes_summed') }} as summed
        on
            compared.portfolio_id = summed.portfolio_id and compared.year = year(summed.year_end)
            and metrics.formula_id = summed.formula_id
)

select
    portfolio_id, year, metric_id, unit, start_value, end_value,
    {{ rounded('change') }} as change,
    {% for cause in change_causes() + ['restatement'] %}
        case
            when restatement is null then null
            when abs({{ cause }}) <= noise then 0e0
            else {{ rounded(cause) }}
        end as {{ cause }},
    {% endfor %}
    is_start_shown
from split
