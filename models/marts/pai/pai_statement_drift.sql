{{ config(materialized='view') }}

select
    coalesce(published.portfolio_id, computed.portfolio_id) as portfolio_id,
    coalesce(published.year, computed.year) as year,
    coalesce(published.metric_id, computed.metric_id) as metric_id,
    published.publication_id,
    published.value as published_value,
    computed.value as recomputed_value,
    computed.value - published.value as difference,
    (computed.value - published.value) / nullif(abs(published.value), 0) as relative_difference,
    published.coverage_share as published_coverage_share,
    computed.coverage_share as recomputed_coverage_share,
    coalesce(
        abs(computed.value - published.value) > 1e-9 * abs(published.value),
        (computed.value is null) != (published.value is null)
    ) as has_drifted
from {{ ref('stg_firm__published_figures') }} as published
left join {{ ref('int_statement_computed') }} as computed
    on
        published.portfolio_id = computed.portfolio_id and published.year = computed.year
        and published.metric_id = computed.metric_id
-- A year that was only ever loaded as figures has nothing to drift from.
where published.publication_id is not null or computed.year is not null
