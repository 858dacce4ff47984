{{ config(materialized='ephemeral') }}

-- What is doubtful about Taxonomy alignment, and what the rules on names find. Read it through data_checks.

with own as (
    select portfolio_id from {{ ref('portfolios') }}
    where kind in ('fund', 'mandate')
),

contradicted as (
    select
        as_of_date, investee_id,
        min('by ' || kpi || ', ' || contradiction) as contradiction,
        min_by(load_id, kpi) as load_id,
        min_by(source_row, kpi) as source_row
    from {{ ref('int_investees_aligned') }}
    where contradiction is not null and basis = 'snapshot'
    group by as_of_date, investee_id
),

-- One finding for a fund and date: one for each position would run to millions where a vendor's columns are mixed up.
affected as (
    select
        positions.portfolio_id, positions.as_of_date,
        min(positions.investee_id) as investee_id,
        count(distinct positions.investee_id) as investee_count,
        {{ exact_sum('positions.net_value_eur') }} as value_eur
    from {{ ref('positions') }} as positions
    inner join contradicted
        on positions.as_of_date = contradicted.as_of_date and positions.investee_id = contradicted.investee_id
    inner join own on positions.portfolio_id = own.portfolio_id
    where positions.net_share > 0
    group by positions.portfolio_id, positions.as_of_date
),

contradictions as (
    select affected.*, contradicted.contradiction, loads.source_file, contradicted.source_row
    from affected
    inner join contradicted
        on affected.as_of_date = contradicted.as_of_date and affected.investee_id = contradicted.investee_id
    left join {{ ref('stg_firm__loads') }} as loads on contradicted.load_id = loads.load_id
)

select {{ finding(
    "'taxonomy_contradiction'", "'warning'",
    "'In the Taxonomy figures of ' || investee_id || ' ' || contradiction || '. The excessive figure is not counted: "
    ~ "correct it.' || case when investee_count > 1 then ' marts.taxonomy_contributions has the contradiction of each "
    ~ "of ' || cast(investee_count as string) || ' investees.' else '' end",
    portfolio_id='portfolio_id', as_of_date='as_of_date', subject='case when investee_count = 1 then investee_id end',
    value_eur='value_eur', source_file='source_file', source_row='source_row'
) }}
from contradictions
union all
select {{ finding(
    "case when status = 'breached' then 'fund_name_breached' else 'fund_name_cannot_tell' end",
    "case when status = 'breached' then 'warning' else 'info' end",
    "'The name (' || term || ') brings ' || case rule when 'threshold' then 'the 80% threshold' when 'exclusions' "
    ~ "then 'the ' || exclusion_set || ' exclusions' else 'a minimum of sustainable investments' end || '. ' || detail"
    ~ " || if(status = 'breached', '', ' Load the missing data, which `sfdr explain ' || portfolio_id || ' name` shows.')",
    portfolio_id='portfolio_id', as_of_date='as_of_date', subject='rule', value_eur='nullif(breach_eur, 0)'
) }}
from {{ ref('fund_name_checks') }}
where status != 'met'
union all
select {{ finding(
    "'fund_name_doubtful'", "'info'",
    "'A supervisor may read \"' || term || '\" in the name as a term of the guidelines on names. No rule is tested for "
    ~ "it: give its category, or none, in a name_terms file.'",
    portfolio_id='portfolio_id', subject='term'
) }}
from {{ ref('int_names_read') }}
where category = 'doubtful'
