-- The fund-level figures in force, each with the coverage and eligible share that its own source gave with it.

{% set company_part = 'case when figures.is_of_whole_fund and metrics.is_pai then mixes.company_part else 1 end' %}

with metrics as (
    select
        metric_id,
        {{ column_key('metric_id') }} as metric_field,
        fund_field,
        kind = 'owned_total' as is_total,
        true as is_pai
    from {{ ref('pai_metrics') }}
    where investee_class != 'real_estate' or kind != 'owned_total'
    union all
    select 'scope_12', 'scope_12', 'best_scope_12_per_million', false, false
    union all
    select 'scope_3', 't1_1_scope_3', 'best_scope_3_per_million', false, false
),

funds as (
    select * from {{ ref('int_investees_needed') }}
    where investee_class = 'fund'
),

fund_values as (
    select int_values.*, funds.subject_key
    from {{ ref('int_values') }} as int_values
    inner join funds on int_values.data_key = funds.data_key and int_values.investee_key = funds.investee_key
),

-- A figure per EUR m serves as it is; the whole fund's tonnes need its NAV.
figures as (
    select
        fund_values.*,
        metrics.metric_id,
        metrics.metric_field,
        fund_values.input_fields like '%per_million%' as is_of_whole_fund,
        case
            when fund_values.field = metrics.metric_field and metrics.is_total
                then fund_values.number_value / navs.number_value * 1e6
            else fund_values.number_value
        end as figure
    from fund_values
    inner join metrics on fund_values.field in (metrics.fund_field, metrics.metric_field)
    left join fund_values as navs on fund_values.subject_key = navs.subject_key and navs.field = 'fund_nav'
    where metrics.metric_id != 'scope_3' or fund_values.field = metrics.fund_field
    qualify
        row_number() over (
            partition by fund_values.subject_key, metrics.metric_id
            order by fund_values.field = metrics.fund_field desc nulls last
        ) = 1
),

shares as (
    select
        figures.subject_key,
        figures.metric_id,
        coalesce(
            max(case when facts.field = figures.metric_field || '_coverage' then facts.number_value end),
            -- A figure built from others is covered no further than the least of them.
            min(case
                when {{ place_in("replace(facts.field, '_coverage', '')", 'figures.input_fields') }} > 0
                    then facts.number_value
            end),
            max(case when facts.field = 'fund_coverage' then facts.number_value end)
        ) as coverage_share,
        max(case when facts.field = figures.metric_field || '_eligible' then facts.number_value end) as eligible_share
    from figures
    inner join {{ ref('int_facts_delivered') }} as facts
        on figures.investee_key = facts.investee_key and figures.load_id = facts.load_id
    where
        figures.source_row = facts.source_row and not facts.is_conflicting
        and (facts.field like '%coverage' or facts.field like '%eligible')
    group by figures.subject_key, figures.metric_id
),

weights as (
    select
        subject_key,
        {{ of_field('equity_weight') }} as equity_weight,
        {{ of_field('corporate_bond_weight') }} as corporate_bond_weight,
        {{ of_field('sovereign_bond_weight') }} as sovereign_bond_weight
    from fund_values
    group by subject_key
),

-- The fund's emissions per EUR m are those of all it holds. The PAI of companies takes the companies' part.
mixes as (
    select
        *,
        coalesce(1 - sovereign_bond_weight / nullif(
            coalesce(equity_weight, 0) + coalesce(corporate_bond_weight, 0) + sovereign_bond_weight, 0
        ), 1) as company_part
    from weights
)

select
    mixes.*,
    funds.data_date,
    funds.investee_key,
    metrics.metric_id,
    figures.figure * {{ company_part }} as figure,
    case when figures.figure is not null then shares.coverage_share * {{ company_part }} end as coverage_share,
    shares.eligible_share,
    figures.fact_date,
    figures.quality,
    figures.is_late,
    figures.load_id,
    figures.source_row,
    figures.input_fields
from mixes
inner join funds on mixes.subject_key = funds.subject_key
cross join metrics
left join figures on mixes.subject_key = figures.subject_key and metrics.metric_id = figures.metric_id
left join shares on mixes.subject_key = shares.subject_key and metrics.metric_id = shares.metric_id
