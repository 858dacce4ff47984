-- The marts, against Table 1 as models/audit writes it: each date's figure under every method, the statement's
-- quarters, and their means. Whether no coverage is shown as 0 or as unknown is unknown_is_never_zero's.
-- issuers_enriched has none of our estimates for gaps, so a figure that rests on one is passed over.

{% set audited = "metric_id like 'T1.%' and " ~ is_audited("'snapshot'", 'as_of_date', 'portfolio_id') %}
{% set key = 'portfolio_id, as_of_date, metric_id' %}

with snapshots as (
    select * from {{ ref('pai_snapshots') }}
    where {{ audited }}
),

methods as (
    select * from {{ ref('pai_by_method') }}
    where {{ audited }}
),

-- in_scope_share is the value in scope over all investments, which the audit takes as given.
figures as (
    select
        'pai_snapshots' as mart, 'snapshot' as basis, {{ key }}, method, value, value_all, coverage_share,
        peer_estimate_share, denominator_name, all_investments_eur is null as is_notional,
        coverage_share / nullif(coverage_of_in_scope, 0) as in_scope_share
    from snapshots
    union all
    select
        'pai_by_method', 'snapshot', methods.portfolio_id, methods.as_of_date, methods.metric_id, methods.method,
        methods.value, null, methods.coverage_share, methods.peer_estimate_share, methods.denominator_name,
        snapshots.all_investments_eur is null,
        -- The methods agree on what is in scope, but for all sectors together.
        case when methods.metric_id != 'T1.6.all' then snapshots.coverage_share end
        / nullif(snapshots.coverage_of_in_scope, 0)
    from methods
    inner join snapshots
        on
            methods.portfolio_id = snapshots.portfolio_id and methods.as_of_date = snapshots.as_of_date
            and methods.metric_id = snapshots.metric_id
    union all
    select
        'pai_quarters', quarters.basis, quarters.portfolio_id, quarters.as_of_date, quarters.metric_id, metrics.method,
        quarters.value, null, quarters.coverage_share, quarters.peer_estimate_share, quarters.denominator_name,
        quarters.all_investments_eur is null, quarters.denominator / nullif(quarters.all_investments_eur, 0)
    from {{ ref('pai_quarters') }} as quarters
    inner join {{ ref('metrics') }} as metrics on quarters.metric_id = metrics.metric_id
    where quarters.metric_id like 'T1.%' and {{ audits_all() | lower }}
),

paired as (
    select
        figures.*,
        coalesce(figures.peer_estimate_share > 0, false) as has_estimates,
        coalesce(
            plain.coverage_share,
            case when figures.metric_id in ('T1.16.count', 'T1.16.share') then figures.coverage_share end
        ) as plain_coverage_share,
        -- Weights without a NAV give no tonnes.
        case when not (figures.is_notional and figures.metric_id like 'T1.1.%') then plain.value_all end
            as plain_value_all,
        case
            when figures.is_notional and figures.metric_id like 'T1.1.%' then null
            when figures.denominator_name != 'in_scope' then plain.value
            -- Where no mart gives the value in scope, only the coverage can be compared.
            when figures.in_scope_share is null then figures.value
            else plain.value_all / nullif(figures.in_scope_share, 0)
        end as plain_value
    from figures
    left join {{ ref('audit_table_1') }} as plain
        on
            figures.basis = plain.basis and figures.portfolio_id = plain.portfolio_id
            and figures.as_of_date = plain.as_of_date and figures.metric_id = plain.metric_id
            and figures.method = plain.method
),

-- A quarter in which nothing was eligible counts as 0, and one that is unknown is left out.
years as (
    select
        portfolio_id, year(as_of_date) as year, metric_id, method, max(as_of_date) as as_of_date,
        avg(case when value is not null then coalesce(plain_value, 0) end) as plain_value
    from paired
    where mart = 'pai_quarters'
    group by portfolio_id, year(as_of_date), metric_id, method
    having not bool_or(has_estimates)
),

dates as (
    select * from paired
    where not has_estimates
),

compared as (
    select mart, 'value' as what, {{ key }}, method, value as figure, plain_value as plain_figure from dates
    union all
    select mart, 'coverage_share', {{ key }}, method, coverage_share, plain_coverage_share from dates
    union all
    select mart, 'value_all', {{ key }}, method, value_all, plain_value_all from dates
    where mart = 'pai_snapshots'
    union all
    select
        'pai_statement', 'recomputed_value', years.portfolio_id, years.as_of_date, years.metric_id, years.method,
        stored.recomputed_value, years.plain_value
    from years
    left join {{ ref('pai_statement') }} as stored
        on years.portfolio_id = stored.portfolio_id and years.year = stored.year and years.metric_id = stored.metric_id
)

select * from compared
where abs(coalesce(figure, 0) - coalesce(plain_figure, 0)) > 1e-7 * (1 + abs(coalesce(figure, 0)))
