-- The yearly figures on which targets are set: a metric's from the statement, and a class's at the year's last date.

with aimed as (
    select distinct
        case when upper(targets.portfolio_id) = 'ENTITY' then 'ENTITY' else targets.portfolio_id end as portfolio_id,
        coalesce(metrics.metric_id, lower(targets.metric_id)) as metric_id,
        targets.asset_class
    from {{ ref('stg_firm__targets') }} as targets
    left join {{ ref('metrics') }} as metrics on lower(targets.metric_id) = lower(metrics.metric_id)
),

snapshots as (
    select * from {{ ref('int_snapshots') }}
),

-- The benchmark beside each quarter-end. Where a periodic report has it on the year's data, that serves.
compared as (
    select
        own.portfolio_id, own.as_of_date, other.snapshot_key,
        year(own.as_of_date) as year,
        own.data_date = other.data_date or own.basis = 'snapshot' as has_same_data
    from snapshots as own
    inner join {{ ref('int_portfolios_classified') }} as portfolios on own.portfolio_id = portfolios.portfolio_id
    cross join {{ ref('stg_firm__settings') }} as settings
    inner join snapshots as other
        on
            portfolios.benchmark_id = other.portfolio_id
            and other.as_of_date between own.as_of_date - settings.look_through_max_age_days and own.as_of_date
            and (other.basis = 'snapshot' or (other.basis = 'financial_year' and own.data_date = other.data_date))
    where own.is_in_statement and own.portfolio_id in (select aimed.portfolio_id from aimed)
    qualify row_number() over (partition by own.snapshot_key order by other.as_of_date desc, other.basis) = 1
),

-- Otherwise only its last date has data as new as the statement's.
alike as (
    select * from compared
    qualify has_same_data or as_of_date = max(as_of_date) over (partition by portfolio_id, year)
),

benchmarks as (
    select alike.portfolio_id, alike.year, figured.metric_id, {{ exact_mean('figured.value') }} as value
    from alike
    inner join {{ ref('int_pai_figured') }} as figured on alike.snapshot_key = figured.snapshot_key
    where figured.is_chosen_method and figured.covered_eur > 0
    group by alike.portfolio_id, alike.year, figured.metric_id
),

classes as (
    select * from {{ ref('carbon_by_asset_class') }}
),

year_ends as (
    select portfolio_id, max(as_of_date) as as_of_date from snapshots
    where basis = 'snapshot' and is_whole
    group by portfolio_id, year(as_of_date)
)

select
    aimed.*, stated.year, stated.metric_label, stated.unit, stated.coverage_share,
    cast(null as date) as as_of_date,
    -- A ratio over nothing eligible is no figure.
    case when coalesce(stated.eligible_share != 0, true) then stated.value end as value,
    benchmarks.value as benchmark_value
from aimed
inner join {{ ref('pai_statement') }} as stated
    on aimed.portfolio_id = stated.portfolio_id and aimed.metric_id = stated.metric_id
left join benchmarks
    on
        aimed.portfolio_id = benchmarks.portfolio_id and aimed.metric_id = benchmarks.metric_id
        and stated.year = benchmarks.year
where aimed.asset_class is null
union all
select
    aimed.*,
    cast(year(year_ends.as_of_date) as int),
    case aimed.metric_id
        when 'footprint' then 'Carbon footprint' when 'waci' then 'Carbon intensity' else 'Financed emissions'
    end,
    case aimed.metric_id
        when 'footprint' then 'tCO2e per EUR m invested' when 'waci' then 'tCO2e per EUR m revenue' else 'tCO2e'
    end,
    case when aimed.metric_id = 'waci' then classes.waci_coverage_share else classes.coverage_share end,
    year_ends.as_of_date,
    case
        when aimed.metric_id = 'footprint' then classes.footprint
        when aimed.metric_id = 'waci' then classes.waci
        -- Holding nothing of a class finances nothing.
        when classes.asset_class is null then 0e0
        else classes.financed_tco2e
    end,
    case aimed.metric_id when 'footprint' then classes.benchmark_footprint when 'waci' then classes.benchmark_waci end
from aimed
inner join year_ends on aimed.portfolio_id = year_ends.portfolio_id
left join classes
    on
        aimed.portfolio_id = classes.portfolio_id and year_ends.as_of_date = classes.as_of_date
        and aimed.asset_class = classes.asset_class
where aimed.asset_class is not null
