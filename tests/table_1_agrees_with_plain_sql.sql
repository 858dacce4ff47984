-- The figures that the catalogue drives, against Table 1 as models/audit writes it: each date's under every method, the
-- stored snapshots, and the statement's means. Whether no coverage is shown as 0 or as unknown is
-- unknown_is_never_zero's. issuers_enriched has none of our estimates for gaps, so a figure that rests on one is passed
-- over.

with figured as (
    select * from {{ ref('int_pai_figured') }}
    where metric_id like 'T1.%' and {{ is_audited('basis', 'as_of_date', 'portfolio_id') }}
),

paired as (
    select
        figured.*,
        coalesce(figured.peer_estimate_share > 0, false) as has_estimates,
        coalesce(
            plain.coverage_share,
            case when figured.metric_id in ('T1.16.count', 'T1.16.share') then figured.coverage_share end
        ) as plain_coverage_share,
        -- Weights without a NAV give no tonnes.
        case when not (figured.is_notional and figured.metric_id like 'T1.1.%') then plain.value_all end
            as plain_value_all,
        case
            when figured.is_notional and figured.metric_id like 'T1.1.%' then null
            when plain.denominator_name = 'in_scope'
                then plain.value_all * figured.all_eur / nullif(figured.in_scope_eur, 0)
            else plain.value
        end as plain_value
    from figured
    left join {{ ref('audit_table_1') }} as plain
        on
            figured.basis = plain.basis and figured.portfolio_id = plain.portfolio_id
            and figured.as_of_date = plain.as_of_date and figured.metric_id = plain.metric_id
            and figured.method = plain.method
),

-- A quarter in which nothing was eligible counts as 0, and one that is unknown is left out.
years as (
    select
        portfolio_id, year(as_of_date) as year, metric_id, method, max(as_of_date) as as_of_date,
        avg(case when value is not null then coalesce(plain_value, 0) end) as plain_value
    from paired
    where is_in_statement and is_chosen_method and {{ audits_all() | lower }}
    group by portfolio_id, year(as_of_date), metric_id, method
    having not bool_or(has_estimates)
),

dates as (
    select * from paired
    where not has_estimates
),

compared as (
    select
        'value' as what, basis, portfolio_id, as_of_date, metric_id, method, value as figure,
        plain_value as plain_figure
    from dates
    union all
    select 'value_all', basis, portfolio_id, as_of_date, metric_id, method, value_all, plain_value_all
    from dates
    union all
    select 'coverage_share', basis, portfolio_id, as_of_date, metric_id, method, coverage_share, plain_coverage_share
    from dates
    union all
    select
        'pai_snapshots', dates.basis, dates.portfolio_id, dates.as_of_date, dates.metric_id, dates.method,
        stored.value, dates.plain_value
    from dates
    left join {{ ref('pai_snapshots') }} as stored
        on
            dates.portfolio_id = stored.portfolio_id and dates.as_of_date = stored.as_of_date
            and dates.metric_id = stored.metric_id
    where dates.basis = 'snapshot' and dates.is_chosen_method
    union all
    select
        'pai_statement', 'statement', years.portfolio_id, years.as_of_date, years.metric_id, years.method,
        stored.recomputed_value, years.plain_value
    from years
    left join {{ ref('pai_statement') }} as stored
        on years.portfolio_id = stored.portfolio_id and years.year = stored.year and years.metric_id = stored.metric_id
)

select * from compared
where abs(coalesce(figure, 0) - coalesce(plain_figure, 0)) > 1e-7 * (1 + abs(coalesce(figure, 0)))
