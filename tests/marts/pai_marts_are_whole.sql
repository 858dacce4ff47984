{% set snapshot = ['portfolio_id', 'as_of_date'] %}
{% set figure = snapshot + ['metric_id'] %}
{% set sampled = is_sampled() %}

with metrics_due as (
    select metric_id, 1 as row_count from {{ ref('stg_catalogue__metrics') }}
),

-- The entity has each date of an own portfolio that is open and has values.
snapshots as (
    {{ snapshots_due() }}
    union distinct
    select 'ENTITY', parts.as_of_date
    from {{ ref('stg_firm__holding_parts') }} as parts
    inner join {{ ref('portfolios') }} as funds on parts.portfolio_id = funds.portfolio_id
    left join {{ ref('stg_firm__portfolios') }} as listed on parts.portfolio_id = listed.portfolio_id
    semi join {{ ref('pai_snapshots') }} as valued
        on
            parts.portfolio_id = valued.portfolio_id and parts.as_of_date = valued.as_of_date
            and valued.metric_id = 'T1.2' and valued.all_investments_eur is not null
    where funds.kind in ('fund', 'mandate') and coalesce(parts.as_of_date < listed.closed_on, true)
),

figures_due as (
    select snapshots.*, metrics.metric_id, 1 as row_count
    from snapshots
    cross join {{ ref('metrics') }} as metrics
),

methods_due as (
    select portfolio_id, as_of_date, metric_id, 3 as row_count from figures_due
    where {{ sampled }}
),

quarters_due as (
    select figures_due.*
    from figures_due
    inner join {{ ref('portfolios') }} as funds on figures_due.portfolio_id = funds.portfolio_id
    cross join {{ ref('stg_firm__settings') }} as settings
    where
        funds.kind in ('fund', 'mandate', 'entity')
        and month(figures_due.as_of_date) % 3 = 0 and figures_due.as_of_date = last_day(figures_due.as_of_date)
        and not {{ is_before_period('figures_due.as_of_date', 'settings.considered_since') }}
),

countries_due as (
    select distinct portfolio_id, year(as_of_date) as year, country, 1 as row_count
    from {{ ref('statement_positions') }}
    where match_route = 'country' and net_share > 0 and {{ is_sampled(['portfolio_id']) }}
),

contributions_due as (
    select 'snapshot' as basis, portfolio_id, as_of_date, metric_id, 0 as row_count, value
    from {{ ref('pai_snapshots') }}
    where {{ sampled }}
)

{{ mart_faults('metrics', ['metric_id'], 'metrics_due', ['metric_id']) }}
union all
{{ mart_faults('pai_snapshots', figure, 'figures_due', figure) }}
union all
{{ mart_faults('pai_by_method', figure + ['method'], 'methods_due', figure, where=sampled) }}
union all
{{ mart_faults('pai_quarters', figure, 'quarters_due', figure) }}
union all
{% set listing = ['portfolio_id', 'year', 'country'] %}
{{ mart_faults('pai_countries', listing, 'countries_due', listing, where=is_sampled(['portfolio_id'])) }}
union all
{{ mart_faults(
    'pai_contributions', ['basis', 'investee_id', 'investee_class'] + figure, 'contributions_due', ['basis'] + figure,
    sums={'value': 'contribution'}, where=sampled
) }}
