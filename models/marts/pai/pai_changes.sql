{{ config(materialized='view') }}

-- The causes explain the recomputed figures. What the published ones differ from those by is the restatement.
-- The statement and the investees meet in a union and not in a join, so that any filter on the keys reaches both.

{% set causes = change_causes() + change_parts() %}
{% set figures = ['start_value', 'end_value', 'recomputed_start', 'recomputed_end', 'is_start_shown', 'unit'] %}

with parts as (
    select
        {% for cause in causes %}
            0e0 as {{ cause }},
        {% endfor %}
        portfolio_id, year, metric_id,
        -- A frozen statement keeps the year before as it showed it.
        coalesce(prior_value, lag(value) over (partition by portfolio_id, metric_id order by year)) as start_value,
        value as end_value,
        lag(recomputed_value) over (partition by portfolio_id, metric_id order by year) as recomputed_start,
        recomputed_value as recomputed_end,
        prior_value is not null as is_start_shown,
        unit
    from {{ ref('pai_statement') }}
    qualify lag(year) over (partition by portfolio_id, metric_id order by year) = year - 1
    union all
    select
        {{ causes | join(', ') }}, portfolio_id, year, metric_id,
        {{ (['null'] * figures | length) | join(', ') }}
    from {{ ref('int_pai_changes_split') }}
),

summed as (
    select
        {% for cause in causes %}
            {{ exact_sum(cause) }} as {{ cause }},
        {% endfor %}
        {% for figure in figures %}
            max({{ figure }}) as {{ figure }},
        {% endfor %}
        portfolio_id, year, metric_id
    from parts
    group by portfolio_id, year, metric_id
),

restated as (
    select
        *,
        (end_value - recomputed_end) - (start_value - recomputed_start) as restatement,
        -- The figures have twelve digits. Anything smaller is the noise of a sum.
        1e-11 * greatest(abs(recomputed_start), abs(recomputed_end)) as noise
    from summed
)

select
    portfolio_id, year, metric_id, unit, start_value, end_value,
    {{ rounded('end_value - start_value') }} as change,
    {% for cause in causes + ['restatement'] %}
        case
            when restatement is null then null
            when abs({{ cause }}) <= noise then 0e0
            else {{ rounded(cause) }}
        end as {{ cause }},
    {% endfor %}
    is_start_shown
from restated
