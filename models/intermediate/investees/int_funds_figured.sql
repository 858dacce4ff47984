-- The fund-level figures in force, each with the coverage and eligible share that its own source gave with it.

{% set covered_field = "replace(facts.field, '_coverage', '')" %}
{% set company_part = 'case when figures.is_of_whole_fund and metrics.is_pai then mixes.company_part else 1 end' %}

with metrics as (
    select
        metric_id,
        {{ column_key('metric_id') }} as metric_field,
        -- A whole fund's tonnes serve as tonnes per EUR m of its NAV.
        {{ column_key('metric_id') }} || case when kind = 'owned_total' then '_per_nav' else '' end as figure_field,
        fund_field,
        true as is_pai
    from {{ ref('pai_metrics') }}
    union all
    -- No fund reports an own indicator, but what it holds of the class is eligible for it.
    select metric_id, null, null, null, true from {{ ref('stg_catalogue__own_indicators') }}
    union all
    select 'scope_12', 'scope_12', null, 'best_scope_12_per_million', false
    union all
    select 'scope_3', 't1_1_scope_3', null, 'best_scope_3_per_million', false
),

funds as (
    select * from {{ ref('int_investees_enriched') }}
    where investee_class = 'fund'
),

fund_values as (
    select int_values.*, funds.profile_key
    from {{ ref('int_values') }} as int_values
    inner join funds on int_values.data_key = funds.data_key and int_values.investee_key = funds.investee_key
),

figures as (
    select
        fund_values.*,
        metrics.metric_id,
        metrics.metric_field,
        fund_values.input_fields like '%per_million%' as is_of_whole_fund
    from fund_values
    inner join metrics on fund_values.field in (metrics.fund_field, metrics.figure_field)
    qualify
        row_number() over (
            partition by fund_values.profile_key, metrics.metric_id
            order by
                fund_values.is_partial, fund_values.is_late, fund_values.is_corrected desc,
                abs({{ days_between('fund_values.fact_date', 'fund_values.data_date') }}),
                fund_values.field = metrics.fund_field desc nulls last
        ) = 1
),

-- A corrected figure has no row of a source, and a corrected coverage serves for every figure.
companions as (
    select figures.profile_key, figures.metric_id, facts.field, facts.number_value, false as is_corrected
    from figures
    inner join {{ ref('int_facts_delivered') }} as facts
        on figures.investee_key = facts.investee_key and figures.load_id = facts.load_id
    where figures.source_row = facts.source_row and not facts.is_conflicting
    union all
    select figures.profile_key, figures.metric_id, chosen.field, chosen.number_value, true
    from figures
    inner join {{ ref('int_values_chosen') }} as chosen
        on figures.data_key = chosen.data_key and figures.investee_key = chosen.investee_key
    where figures.is_corrected or chosen.source = 'override'
),

given_shares as (
    select * from companions
    where field like '%coverage' or field like '%eligible'
    qualify row_number() over (partition by profile_key, metric_id, field order by is_corrected desc) = 1
),

shares as (
    select
        figures.profile_key,
        figures.metric_id,
        coalesce(
            max(case when facts.field = figures.metric_field || '_coverage' then facts.number_value end),
            -- A figure built from others is covered no further than the least of them.
            min(case
                when
                    {{ place_in(covered_field, "replace(figures.input_fields, '_per_nav', '')") }}
                    > 0 then facts.number_value
            end),
            max(case
                when figures.field = 'best_scope_12_per_million' and facts.field = 'scope_12_coverage'
                    then facts.number_value
            end),
            max(case when facts.field = 'fund_coverage' then facts.number_value end)
        ) as coverage_share,
        max(case when facts.field = figures.metric_field || '_eligible' then facts.number_value end) as eligible_share
    from figures
    inner join given_shares as facts on figures.profile_key = facts.profile_key and figures.metric_id = facts.metric_id
    group by figures.profile_key, figures.metric_id
),

-- Such as tonnes without a NAV.
unusable as (
    select delivered.profile_key, delivered.field, coverages.number_value as coverage_share
    from fund_values as delivered
    inner join fund_values as coverages
        on delivered.profile_key = coverages.profile_key and coverages.field = 'fund_coverage'
),

-- The fund's emissions per EUR m are those of all it holds. The PAI of companies takes the companies' part.
mixes as (
    select
        profile_key, equity_weight, corporate_bond_weight, sovereign_bond_weight,
        coalesce(1 - sovereign_bond_weight / case
            -- A weight that is not given is not zero.
            when coalesce(equity_weight, corporate_bond_weight) is null then 1
            else nullif(coalesce(equity_weight, 0) + coalesce(corporate_bond_weight, 0) + sovereign_bond_weight, 0)
        end, 1) as company_part
    from funds
    where profile_key in (select fund_values.profile_key from fund_values)
)

select
    mixes.*,
    funds.data_key,
    funds.data_date,
    funds.investee_key,
    metrics.metric_id,
    figures.number_value * {{ company_part }} as figure,
    shares.coverage_share * {{ company_part }} as coverage_share,
    -- Without a figure, these still show what the fund holds.
    case when figures.field is null then bare_eligible.number_value else shares.eligible_share end as eligible_share,
    case
        when figures.field is null then coalesce(bare_coverage.number_value, unusable.coverage_share)
    end as coverage_without_figure,
    figures.fact_date,
    figures.quality,
    figures.is_late,
    figures.is_partial,
    figures.load_id,
    figures.source_row,
    figures.input_fields
from mixes
inner join funds on mixes.profile_key = funds.profile_key
cross join metrics
left join figures on mixes.profile_key = figures.profile_key and metrics.metric_id = figures.metric_id
left join shares on mixes.profile_key = shares.profile_key and metrics.metric_id = shares.metric_id
left join fund_values as bare_eligible
    on mixes.profile_key = bare_eligible.profile_key and metrics.metric_field || '_eligible' = bare_eligible.field
left join fund_values as bare_coverage
    on mixes.profile_key = bare_coverage.profile_key and metrics.metric_field || '_coverage' = bare_coverage.field
left join unusable on mixes.profile_key = unusable.profile_key and metrics.metric_field = unusable.field
