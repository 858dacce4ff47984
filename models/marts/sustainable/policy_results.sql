{{ config(materialized='view') }}

with securities as (
    select
        positions.portfolio_id, positions.as_of_date, positions.security_id, positions.investee_id,
        positions.investee_class, positions.profile_key, positions.label, judged.policy_id, judged.data_key,
        min(positions.name) as name
    from {{ ref('int_positions') }} as positions
    inner join {{ ref('int_snapshots_judged') }} as judged on positions.snapshot_key = judged.snapshot_key
    where positions.basis = 'snapshot'
    group by
        positions.portfolio_id, positions.as_of_date, positions.security_id, positions.investee_id,
        positions.investee_class, positions.profile_key, positions.label, judged.policy_id, judged.data_key
),

results as (
    select
        securities.*, rules.test, rules.rule, rules.field, rules.operator, rules.any_of, rules.counts_as,
        rules.passes_unknown, rules.is_contribution, rules.owner_id, rules.valid_from, tested.number_value,
        tested.load_id, tested.source_row, tested.fact_date,
        rules.value as rule_value,
        rules.source_file as rule_file,
        rules.source_row as rule_row,
        case when rules.field = 'bond_label' then securities.label else tested.text_value end as text_value,
        case when rules.is_ranked then tested.peer_group end as peer_group,
        case rules.operator
            when 'among_highest' then tested.share_as_high when 'among_lowest' then tested.share_as_low
        end as peer_share,
        {{ rule_outcome('securities') }} as outcome,
        {{ rule_fraction() }} as fraction
    from securities
    {{ join_rules('securities') }}
)

select
    results.portfolio_id, results.as_of_date, results.security_id, results.name, results.investee_id,
    results.investee_class, results.label as bond_label, results.test, results.rule, results.field, results.operator,
    results.rule_value, results.any_of, results.number_value, results.text_value, results.peer_group,
    results.peer_share,
    coalesce(results.outcome, results.passes_unknown) as is_met,
    results.outcome is null as is_unknown,
    results.counts_as,
    case
        when not results.is_contribution then null
        when coalesce(results.outcome, results.passes_unknown) then results.fraction
        else 0e0
    end as fraction,
    loads.source,
    results.fact_date as data_date,
    loads.source_file,
    results.source_row,
    results.owner_id as policy_id,
    results.valid_from, results.rule_file, results.rule_row
from results
left join {{ ref('stg_firm__loads') }} as loads on results.load_id = loads.load_id
