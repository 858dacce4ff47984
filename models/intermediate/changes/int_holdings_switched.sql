-- The share of each position that is in holdings which, at the other date of a comparison, were held too and stood for
-- another investee: a security that found its issuer or left its parent, or a fund that was looked through on only one.

with pairs as (
    select start_key, end_key from {{ ref('int_snapshots_compared') }}
    union all
    select snapshot_key as start_key, other_key as end_key from {{ ref('int_quarters_compared') }}
    where other_key is not null
),

securities as (
    select * from {{ ref('int_securities_resolved') }}
),

contexts as (
    select distinct data_key from {{ ref('int_snapshots') }}
),

sometimes_inheriting as (
    select parents.investee_key
    from {{ ref('int_issuers_inheriting') }} as parents
    inner join contexts on parents.data_key = contexts.data_key
    group by parents.investee_key, parents.parent_key
    having count(*) < (select count(all_contexts.data_key) from contexts as all_contexts)
),

switching_securities as (
    select security_id from securities
    group by security_id
    having min(investee_key) != max(investee_key) or min(investee_class) != max(investee_class)
    union distinct
    select securities.security_id
    from securities
    inner join sometimes_inheriting on securities.investee_key = sometimes_inheriting.investee_key
),

paths as (
    select * from {{ ref('int_paths_walked') }}
),

sometimes_closed_funds as (
    select distinct lines.look_through_portfolio_id as fund_id
    from {{ ref('int_holdings_summed') }} as lines
    inner join paths on lines.portfolio_id = paths.holder_id and lines.as_of_date = paths.holder_date
    anti join paths as children
        on paths.path_key = children.parent_key and lines.look_through_portfolio_id = children.holder_id
    where lines.look_through_portfolio_id is not null and paths.status = 'held'
),

paths_through as (
    select distinct paths.path, funds.fund_id
    from paths
    inner join sometimes_closed_funds as funds on instr(paths.path || ' > ', ' > ' || funds.fund_id || ' > ') > 0
),

-- Each line that may have switched, with the holding that it belongs to and how that holding was seen.
candidates as (
    select
        lines.snapshot_key, lines.investee_key, lines.value_eur,
        coalesce('fund:' || coalesce(closed.fund_id, opened.fund_id), lines.security_id) as holding_id,
        case
            when closed.fund_id is not null then 0
            when opened.fund_id is not null then 1
            else {{ key_of('lines.investee_key', 'lines.investee_class') }}
        end as seen_as
    from {{ ref('int_positions') }} as lines
    left join switching_securities on lines.security_id = switching_securities.security_id
    left join sometimes_closed_funds as closed on lines.look_through_portfolio_id = closed.fund_id
    left join paths_through as opened on lines.look_through_path = opened.path
    where
        lines.value_eur > 0
        and coalesce(switching_securities.security_id, closed.fund_id, opened.fund_id) is not null
),

sides as (
    select start_key as snapshot_key, end_key as other_key from pairs
    union distinct
    select end_key as snapshot_key, start_key as other_key from pairs
),

switched as (
    select sides.snapshot_key, sides.other_key, own.investee_key, {{ exact_sum('own.value_eur') }} as value_eur
    from candidates as own
    inner join sides on own.snapshot_key = sides.snapshot_key
    semi join candidates as held on sides.other_key = held.snapshot_key and own.holding_id = held.holding_id
    anti join candidates as same
        on sides.other_key = same.snapshot_key and own.holding_id = same.holding_id and own.seen_as = same.seen_as
    group by sides.snapshot_key, sides.other_key, own.investee_key
)

select
    switched.snapshot_key,
    switched.other_key,
    switched.investee_key,
    least(round(max(switched.value_eur) / sum(netted.net_value_eur / netted.kept_share), 12), 1) as switched_share
from switched
inner join {{ ref('int_positions_netted') }} as netted
    on switched.snapshot_key = netted.snapshot_key and switched.investee_key = netted.investee_key
group by switched.snapshot_key, switched.other_key, switched.investee_key
