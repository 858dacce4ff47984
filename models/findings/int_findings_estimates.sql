{{ config(materialized='ephemeral') }}

-- The firm's portfolios that take estimates from peers which do not fit them. Read it through data_checks.

with used as (
    select distinct
        netted.portfolio_id, year(netted.as_of_date) as year, replace(estimates.field, 'best_', '') as field
    from {{ ref('int_gaps_estimated') }} as estimates
    inner join {{ ref('int_positions_netted') }} as netted on estimates.profile_key = netted.profile_key
    where estimates.route = 'peers'
),

unfit as (
    select
        tested.portfolio_id, tested.as_of_date, tested.method,
        {{ listed(
            "tested.field || coalesce(' at ' || " ~ decimal_text('tested.ratio', 2) ~ " || ' times', ' above')"
            ~ " || ' the actual amount'"
        ) }} as errors
    from {{ ref('estimate_backtest_by_portfolio') }} as tested
    semi join used
        on tested.portfolio_id = used.portfolio_id and year(tested.as_of_date) = used.year and tested.field = used.field
    inner join {{ ref('portfolios') }} as portfolios on tested.portfolio_id = portfolios.portfolio_id
    where tested.is_chosen_method and tested.is_off_by_half and portfolios.kind in ('fund', 'mandate', 'entity')
    group by tested.portfolio_id, tested.as_of_date, tested.method
)

select {{ finding(
    "'estimates_unfit'", "'warning'",
    "portfolio_id || ' uses estimates from peers. Tried on its companies that have data, the ' || method"
    ~ " || ' method puts ' || errors || '. Get the data, or compare the methods in '"
    ~ " || 'marts.estimate_backtest_by_portfolio and set estimate_method.'",
    portfolio_id='portfolio_id', as_of_date='as_of_date'
) }}
from unfit
