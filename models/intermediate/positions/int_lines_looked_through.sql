{{ config(materialized='view') }}

-- The lines of each snapshot after look-through and, for the statement, after repricing.

with snapshots as (
    select * from {{ ref('int_snapshots') }}
),

paths as (
    select
        snapshots.snapshot_key, snapshots.basis, snapshots.data_key, paths.*
    from snapshots
    inner join {{ ref('int_paths_walked') }} as paths
        on snapshots.portfolio_id = paths.portfolio_id and snapshots.as_of_date = paths.as_of_date
    where paths.status = 'held'
),

contexts as (
    select distinct data_key, rate_date from snapshots
    where basis = 'statement'
),

securities as (
    select security_key, security_id, investee_key from {{ ref('int_securities_resolved') }}
    union all
    select security_key, security_id, parent_key from {{ ref('int_securities_resolved') }}
),

-- Ownership is value over EVIC, so the statement takes both at the same date's price.
prices as (
    select contexts.data_key, securities.security_key, investees.investee_key, prices.price / rates.per_eur as price_eur
    from contexts
    inner join {{ ref('int_investees_profiled') }} as investees on contexts.data_key = investees.data_key
    inner join securities on investees.investee_key = securities.investee_key
    inner join {{ ref('int_prices_dated') }} as prices
        on securities.security_id = prices.security_id and investees.evic_date = prices.evic_date
    inner join {{ ref('int_rates_dated') }} as rates
        on contexts.rate_date = rates.day and prices.currency = rates.currency
    where investees.investee_class = 'company'
),

lines as (
    select
        paths.snapshot_key, paths.basis, paths.data_key, paths.portfolio_id, paths.as_of_date, paths.path,
        paths.holder_id, paths.holder_date, paths.scale,
        holdings.security_key, holdings.security_id, holdings.asset_class, holdings.investee_class,
        holdings.match_route, holdings.is_eu_green_bond, holdings.source_file, holdings.source_row, holdings.value_eur,
        case when holdings.is_real_value then holdings.nominal_eur end as nominal_eur,
        case when holdings.is_real_value and holdings.investee_class = 'company' then holdings.quantity end as quantity,
        case
            when paths.basis = 'snapshot' then holdings.snapshot_investee_key
            else holdings.statement_investee_key
        end as investee_key
    from paths
    inner join {{ ref('int_holdings_valued') }} as holdings
        on paths.holder_id = holdings.portfolio_id and paths.holder_date = holdings.as_of_date
    anti join {{ ref('int_paths_walked') }} as children
        on paths.path_key = children.parent_key and holdings.look_through_portfolio_id = children.holder_id
)

select
    lines.snapshot_key, lines.basis, lines.data_key, lines.portfolio_id, lines.as_of_date, lines.path, lines.holder_id,
    lines.holder_date, lines.security_key, lines.security_id, lines.asset_class, lines.investee_class,
    lines.investee_key, lines.match_route, lines.is_eu_green_bond, lines.source_file, lines.source_row,
    lines.scale * lines.value_eur as unrepriced_eur,
    lines.scale * coalesce(lines.quantity * prices.price_eur, lines.value_eur) as value_eur,
    lines.quantity * prices.price_eur is not null as is_repriced,
    lines.scale * lines.nominal_eur as nominal_eur
from lines
left join prices
    on
        lines.data_key = prices.data_key and lines.security_key = prices.security_key
        and lines.investee_key = prices.investee_key
union all
-- What a fund's lines leave of its NAV.
select
    snapshot_key, basis, data_key, portfolio_id, as_of_date, path, holder_id, holder_date,
    null as security_key,
    'OTHER:' || holder_id as security_id,
    'other' as asset_class,
    'other' as investee_class,
    {{ key_of("'other:' || holder_id") }} as investee_key,
    'no_issuer' as match_route,
    null as is_eu_green_bond, null as source_file, null as source_row,
    nav_eur - lines_eur as unrepriced_eur,
    nav_eur - lines_eur as value_eur,
    false as is_repriced,
    null as nominal_eur
from paths
where depth > 0 and abs(nav_eur - lines_eur) > 1e-12 * abs(nav_eur)
