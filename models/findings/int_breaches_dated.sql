{{ config(materialized='table') }}

-- An episode is a run of a portfolio's holding dates on which one rule is breached, for exclusions by one investee.

with dates as (
    select
        portfolio_id, as_of_date,
        row_number() over (partition by portfolio_id order by as_of_date) as place,
        lag(as_of_date) over (partition by portfolio_id order by as_of_date) as date_before,
        as_of_date = max(as_of_date) over (partition by portfolio_id) as is_latest
    from {{ ref('int_snapshots') }}
    where basis = 'snapshot' and kind in ('fund', 'mandate', 'entity')
),

-- A fund under Article 6 has bound itself to no policy.
bound as (
    select portfolio_id from {{ ref('portfolios') }}
    where kind in ('fund', 'mandate') and coalesce(sfdr_article != 6, true)
),

excluded as (
    select portfolio_id, as_of_date, 'exclusions' as rule, investee_id, net_share, net_value_eur, detail
    from {{ ref('fund_name_holdings') }}
    where status = 'breached'
    union all
    select
        positions.portfolio_id, positions.as_of_date, 'policy_exclusions', positions.investee_id, positions.net_share,
        positions.real_net_eur, 'excluded for ' || screened.exclusions
    from {{ ref('int_positions') }} as positions
    inner join bound on positions.portfolio_id = bound.portfolio_id
    {{ join_screening('positions', ref('int_securities_screened'), 'inner') }}
    where positions.basis = 'snapshot' and positions.net_share > 0 and screened.exclusions is not null
),

breached as (
    select
        portfolio_id, as_of_date, commitment as rule, cast(null as string) as subject, commitment as measure, kpi,
        minimum_share as limit_share, actual_share, -headroom_eur as breach_eur, false as is_by_commitment,
        'The ' || commitment || ' share is ' || {{ percent_text('actual_share') }} || ', below the commitment of '
        || {{ percent_text('minimum_share') }} || '.' as detail
    from {{ ref('sustainable_commitments') }}
    where is_breached
    union all
    select
        portfolio_id, as_of_date, rule, null, measure, null, required_share, actual_share, breach_eur,
        coalesce(committed_share < required_share, false), detail
    from {{ ref('fund_name_checks') }}
    where status = 'breached' and rule != 'exclusions'
    union all
    select
        portfolio_id, as_of_date, rule, investee_id, null, null, 0e0, round({{ exact_sum('net_share') }}, 12),
        {{ exact_sum('net_value_eur') }}, false, 'It is ' || min(detail) || '.'
    from excluded
    group by portfolio_id, as_of_date, rule, investee_id
),

runs as (
    select
        breached.*, dates.date_before, dates.is_latest,
        dates.place - row_number() over (
            partition by breached.portfolio_id, breached.rule, breached.subject order by breached.as_of_date
        ) as run
    from breached
    inner join dates on breached.portfolio_id = dates.portfolio_id and breached.as_of_date = dates.as_of_date
)

select
    *,
    {{ key_of('portfolio_id', 'rule', 'subject', 'run') }} as episode_key,
    as_of_date = min(as_of_date) over (partition by portfolio_id, rule, subject, run) as is_first,
    as_of_date = max(as_of_date) over (partition by portfolio_id, rule, subject, run) as is_last
from runs
