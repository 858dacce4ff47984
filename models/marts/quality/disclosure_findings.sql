{{ config(materialized='ephemeral', contract={'enforced': false}) }}

-- What is doubtful about Taxonomy alignment, and what the rules on names find. Read it through data_checks.

with own as (
    select portfolio_id from {{ ref('portfolios') }}
    where kind in ('fund', 'mandate')
),

contradicted as (
    select distinct as_of_date, investee_id, kpi, contradiction, load_id, source_row
    from {{ ref('int_investees_aligned') }}
    where contradiction is not null
),

contradictions as (
    select
        positions.portfolio_id, positions.as_of_date, positions.investee_id, loads.source_file, contradicted.source_row,
        contradicted.kpi, contradicted.contradiction,
        {{ exact_sum('positions.net_value_eur') }} as value_eur
    from {{ ref('positions') }} as positions
    inner join contradicted
        on positions.as_of_date = contradicted.as_of_date and positions.investee_id = contradicted.investee_id
    inner join own on positions.portfolio_id = own.portfolio_id
    left join {{ ref('stg_firm__loads') }} as loads on contradicted.load_id = loads.load_id
    where positions.net_share > 0
    group by 1, 2, 3, 4, 5, 6, 7
)

select {{ finding(
    "'taxonomy_contradiction'", "'warning'",
    "'In the Taxonomy figures of ' || investee_id || ' by ' || kpi || ', ' || contradiction || '. The excessive "
    ~ "figure is not counted: correct it.'",
    portfolio_id='portfolio_id', as_of_date='as_of_date', subject='investee_id', value_eur='value_eur',
    source_file='source_file', source_row='source_row'
) }}
from contradictions
union all
select {{ finding(
    "case when status = 'breached' then 'fund_name_breached' else 'fund_name_cannot_tell' end",
    "case when status = 'breached' then 'warning' else 'info' end",
    "'The name (' || term || ') brings ' || case rule when 'threshold' then 'the 80% threshold' when 'exclusions' "
    ~ "then 'the ' || exclusion_set || ' exclusions' else 'a minimum of sustainable investments' end || '. ' || detail",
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
