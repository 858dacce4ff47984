-- The lines of each snapshot after look-through and, for the statement, after repricing. It is the largest table, so it
-- has keys in place of names: int_positions adds those.

with paths as (
    select snapshots.snapshot_key, snapshots.data_key, paths.*
    from {{ ref('int_snapshots') }} as snapshots
    inner join {{ ref('int_paths_walked') }} as paths
        on snapshots.portfolio_id = paths.portfolio_id and snapshots.as_of_date = paths.as_of_date
    where paths.status = 'held'
),

prices as (
    select * from {{ ref('int_prices_converted') }}
),

lines as (
    select
        paths.snapshot_key, paths.data_key, paths.path_key, paths.holder_id, paths.scale, paths.outright_share,
        holdings.security_key, holdings.source_file, holdings.source_row, holdings.position_eur, holdings.nominal_eur,
        coalesce(holdings.adjusted_quantity, case when holdings.nominal_eur is not null then holdings.nominal end)
            as units,
        holdings.adjusted_quantity, securities.asset_class, securities.investee_class,
        -- A subsidiary stands for its parent while it has no data of its own.
        coalesce(parents.parent_key, securities.investee_key) as investee_key,
        parents.parent_key is not null as is_inherited
    from {{ ref('int_holdings_valued') }} as holdings
    inner join {{ ref('int_securities_resolved') }} as securities on holdings.security_key = securities.security_key
    inner join paths on holdings.portfolio_id = paths.holder_id and holdings.as_of_date = paths.holder_date
    anti join {{ ref('int_paths_walked') }} as children
        on paths.path_key = children.parent_key and holdings.look_through_portfolio_id = children.holder_id
    left join {{ ref('int_issuers_inheriting') }} as parents
        on
            paths.data_key = parents.data_key
            and case when securities.investee_class = 'company' then securities.investee_key end = parents.investee_key
),

-- A loaded price comes first, unless portfolios count the security differently. Then the portfolio's own line.
-- A price more than eight times from the line's own is for another kind of quantity, such as per 100 of nominal.
-- A line that is written off has no price of its own to tell by.
priced as (
    select
        lines.*,
        common.security_key is not null and lines.adjusted_quantity is not null as has_price,
        lines.adjusted_quantity * case
            {% for price in [
                'case when own.is_disputed then own.own_price_eur end', 'common.loaded_price_eur', 'own.own_price_eur',
                'common.implied_price_eur'
            ] %}
                when
                    lines.adjusted_quantity * {{ price }} / nullif(lines.position_eur, 0) between 0.125 and 8
                    or (lines.position_eur = 0 and {{ price }} is not null)
                    then {{ price }}
            {% endfor %}
        end as repriced_eur
    from lines
    left join prices as common
        on lines.data_key = common.data_key and lines.security_key = common.security_key and common.portfolio_id is null
    left join prices as own
        on
            lines.data_key = own.data_key and lines.security_key = own.security_key
            and lines.holder_id = own.portfolio_id
),

-- Value in equals value out: what a fund's lines leave of its NAV, and the cash that pays for derivatives' exposure.
balances as (
    select
        *, 'OTHER:' || holder_id as security_id, 'other' as asset_class, 'other:' || holder_id as investee_id,
        nav_eur - lines_eur as balance_eur
    from paths
    where depth > 0 and abs(nav_eur - lines_eur) > 1e-12 * abs(nav_eur)
    union all
    select *, 'FUNDING:' || holder_id, 'cash', 'cash', funding_eur
    from paths
    where funding_eur != 0
)

select
    snapshot_key, path_key, security_key,
    cast(null as string) as balance_id,
    investee_key, investee_class,
    {{ key_of('data_key', 'investee_key', 'investee_class') }} as profile_key,
    is_inherited, source_file, source_row,
    scale * position_eur as unrepriced_eur,
    scale * coalesce(repriced_eur, position_eur) as value_eur,
    repriced_eur is not null as is_repriced,
    has_price and coalesce(repriced_eur / nullif(position_eur, 0) not between 0.25 and 4, true) as has_doubtful_price,
    case when asset_class = 'corporate_bond' then scale * nominal_eur end as nominal_eur,
    -- The part that is owned, and not an exposure through derivatives.
    case when asset_class = 'derivative' then 0e0 else outright_share end as outright_share,
    scale * units as units
from priced
union all
select
    snapshot_key, path_key, null, security_id, {{ key_of('investee_id') }}, asset_class,
    {{ key_of('data_key', key_of('investee_id'), 'asset_class') }}, false, null, null, balance_eur,
    balance_eur as value_eur, false, false, null, outright_share, null
from balances
