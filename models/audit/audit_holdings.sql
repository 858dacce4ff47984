-- The net value held in each investee: on each date as it stood, and at each quarter-end as the statement values it.

with lines as (
    select
        'snapshot' as basis, portfolio_id, as_of_date, as_of_date as issuer_date, investee_id, investee_class,
        match_route, net_value_eur, net_share
    from {{ ref('positions') }}
    union all
    select
        'statement' as basis, portfolio_id, as_of_date, issuer_date, investee_id, investee_class,
        match_route, net_value_eur, net_share
    from {{ ref('statement_positions') }}
    where issuer_basis = 'statement'
),

holdings as (
    select
        basis, portfolio_id, as_of_date, issuer_date, investee_id, investee_class,
        bool_or(match_route = 'country') as is_country,
        -- Weights without a NAV are weights of EUR 1m.
        coalesce(sum(net_value_eur), sum(net_share) * 1e6) as value_eur
    from lines
    where {{ is_audited('basis', 'as_of_date', 'portfolio_id') }}
    group by basis, portfolio_id, as_of_date, issuer_date, investee_id, investee_class
    having sum(net_share) > 0
),

totals as (
    select basis, portfolio_id, as_of_date, sum(value_eur) as all_eur
    from holdings
    group by basis, portfolio_id, as_of_date
)

select holdings.*, totals.all_eur / 1e6 as all_investments_m, holdings.value_eur / totals.all_eur as weight
from holdings
inner join totals
    on
        holdings.basis = totals.basis and holdings.portfolio_id = totals.portfolio_id
        and holdings.as_of_date = totals.as_of_date
