{{ config(materialized='ephemeral') }}

-- What is doubtful about the tests of Article 2(17) in the firm's own portfolios. Read it through data_checks.

with doubtful as (
    select * from {{ ref('int_securities_screened') }}
    where (norm_breaches is not null and promotes_characteristics) or (peer_count < 5 and label = 'none')
),

held as (
    select
        positions.portfolio_id, positions.as_of_date, positions.real_net_eur, screened.investee_id, screened.label,
        screened.norm_breaches, screened.promotes_characteristics, screened.peer_group, screened.peer_count
    from {{ ref('int_positions') }} as positions
    {{ join_screening('positions', 'doubtful', 'inner') }}
    semi join {{ ref('portfolios') }} as own
        on positions.portfolio_id = own.portfolio_id and own.kind in ('fund', 'mandate', 'entity')
    where positions.basis = 'snapshot' and positions.net_share > 0
)

select {{ finding(
    "'promotes_despite_harm'", "'info'",
    "investee_id || ' promotes characteristics despite ' || norm_breaches"
    ~ " || '. The setting step_1_exclusions, or a rule, can stop that.'",
    portfolio_id='portfolio_id', as_of_date='as_of_date', subject='investee_id', value_eur=exact_sum('real_net_eur')
) }}
from held
where norm_breaches is not null and promotes_characteristics
group by portfolio_id, as_of_date, investee_id, norm_breaches
union all
select {{ finding(
    "'few_peers'", "'warning'",
    "'The quartiles of ' || " ~ listed('investee_id') ~ " || ' rest on fewer than five scores in ' || peer_group"
    ~ " || '. Load the scores of more peers, held or not, or the quartiles of a vendor.'",
    year='year(as_of_date)', subject='peer_group'
) }}
from held
where peer_count < 5 and label = 'none' and portfolio_id != 'ENTITY'
group by year(as_of_date), peer_group
