-- A target on a metric has a row for each statement from its base year on.
with progress_due as (
    select distinct stated.portfolio_id, stated.metric_id, stated.year, 1 as row_count
    from {{ ref('pai_statement') }} as stated
    inner join {{ ref('stg_firm__targets') }} as targets
        on stated.portfolio_id = targets.portfolio_id and stated.metric_id = targets.metric_id
    where stated.year >= coalesce(targets.base_year, stated.year)
)

{{ mart_faults(
    'target_progress', ['portfolio_id', 'metric_id', 'asset_class?', 'kind', 'year'], 'progress_due',
    ['portfolio_id', 'metric_id', 'year']
) }}
