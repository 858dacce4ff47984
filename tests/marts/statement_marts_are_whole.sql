{% set figure = ['portfolio_id', 'year', 'metric_id'] %}
{% set sampled = is_sampled(['portfolio_id']) %}

with statement as (
    select * from {{ ref('pai_statement') }}
),

statement_due as (
    select portfolio_id, year, metric_id, 1 as row_count from {{ ref('pai_quarters') }}
    union distinct
    select portfolio_id, year, metric_id, 1 from {{ ref('stg_firm__published_figures') }}
),

drift_due as (
    select portfolio_id, year, metric_id, 1 as row_count from statement
    where is_published and (publication_id is not null or recomputed_value is not null)
),

changes_due as (
    select portfolio_id, year, metric_id, 1 as row_count from statement
    where {{ sampled }}
    qualify lag(year) over (partition by portfolio_id, metric_id order by year) = year - 1
),

investees_due as (
    select portfolio_id, year, metric_id, 0 as row_count, recomputed_value
    from statement
    where {{ sampled }}
    qualify
        lag(case when recomputed_value is not null then year end) over (
            partition by portfolio_id, metric_id order by year
        ) = year - 1
)

{{ mart_faults('pai_statement', figure, 'statement_due', figure) }}
union all
{{ mart_faults('pai_statement_drift', figure, 'drift_due', figure) }}
union all
{{ mart_faults('pai_changes', figure, 'changes_due', figure, where=sampled) }}
union all
{{ mart_faults(
    'pai_changes_by_investee', figure + ['investee_id', 'investee_class'], 'investees_due', figure,
    sums={'recomputed_value': 'end_value'}, where=sampled
) }}
