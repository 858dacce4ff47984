-- Where each portfolio stands against its targets, year by year, and what brought it there from the base year.

{% set causes = ['from_companies', 'from_trades', 'from_prices', 'from_data'] %}

with figures as (
    select *, {{ key_of('upper(portfolio_id)', 'lower(metric_id)', 'asset_class') }} as figure_key
    from {{ ref('int_targets_figured') }}
),

given as (
    select
        *,
        {{ key_of('upper(portfolio_id)', 'lower(metric_id)', 'asset_class') }} as figure_key,
        case when below_benchmark is null then 'path' else 'benchmark' end as kind
    from {{ ref('stg_firm__targets') }}
),

targets as (
    select
        given.figure_key, given.kind, given.base_year, given.target_year, given.below_benchmark, given.load_id,
        bases.value as base_value,
        coalesce(given.target_value, bases.value * (1 - given.reduction)) as target_value
    from given
    left join figures as bases on given.figure_key = bases.figure_key and given.base_year = bases.year
),

-- Several targets on one figure are milestones: the path runs from each to the next.
legs as (
    select
        *,
        coalesce(lag(target_year) over (partition by figure_key, kind order by target_year), base_year) as from_year,
        coalesce(lag(target_value) over (partition by figure_key, kind order by target_year), base_value) as from_value
    from targets
),

-- A year has the first target that is not past, and else the last.
years as (
    select
        figures.*, legs.kind, legs.base_year, legs.target_year, legs.base_value, legs.target_value,
        case
            when legs.kind = 'benchmark' then figures.benchmark_value * (1 - legs.below_benchmark)
            when figures.year >= legs.target_year then legs.target_value
            else
                legs.from_value + (legs.target_value - legs.from_value) * (figures.year - legs.from_year)
                / (legs.target_year - legs.from_year)
        end as path_value,
        -- Less of an adverse impact is better. For a score or an own indicator, the target tells which way is.
        legs.kind = 'path' and case
            when figures.metric_id in ('T1.13', 'T2.6.recycled') then true
            when figures.unit = 'score' or (figures.asset_class is null and catalogue.metric_id is null)
                then legs.target_value > legs.base_value
            else false
        end as is_higher_better
    from figures
    inner join legs on figures.figure_key = legs.figure_key and figures.year >= coalesce(legs.base_year, figures.year)
    left join {{ ref('pai_metrics') }} as catalogue on figures.metric_id = catalogue.metric_id
    qualify
        row_number() over (
            partition by figures.figure_key, legs.kind, figures.year
            order by
                coalesce(figures.year > legs.target_year, false), abs(legs.target_year - figures.year) nulls last,
                legs.load_id desc, legs.below_benchmark desc
        ) = 1
),

steps as (
    select *, {{ key_of('upper(portfolio_id)', 'lower(metric_id)', 'asset_class') }} as figure_key
    from {{ ref('int_target_causes_summed') }}
),

-- The causes are known only if every year since the base year can be recomputed.
since_base as (
    select
        {% for cause in causes %}
            coalesce({{ exact_sum('steps.' ~ cause) }}, 0) as {{ cause }},
        {% endfor %}
        years.figure_key, years.kind, years.year
    from years
    left join steps
        on years.figure_key = steps.figure_key and years.base_year < steps.year and years.year >= steps.year
    where years.value - years.base_value is not null
    group by years.figure_key, years.kind, years.year, years.base_year, years.value, years.base_value
    having
        count(steps.year) = years.year - years.base_year
        or (count(steps.year) = 0 and years.value = years.base_value)
)

select
    years.portfolio_id, years.metric_id, years.asset_class, years.kind, years.year, years.as_of_date,
    years.metric_label, years.unit, years.value, years.coverage_share, years.base_year, years.base_value,
    years.target_year, years.target_value, years.benchmark_value, years.path_value, years.is_higher_better,
    case when years.is_higher_better then 1 when not years.is_higher_better then -1 end
    * (years.value - years.path_value) >= -1e-9 * abs(years.path_value) as is_on_track,
    years.value - years.base_value as change,
    {% for cause in causes %}
        since_base.{{ cause }},
    {% endfor %}
    years.value - years.base_value - (since_base.{{ causes | join(' + since_base.') }}) as from_other
from years
left join since_base
    on years.figure_key = since_base.figure_key and years.kind = since_base.kind and years.year = since_base.year
