-- What moved a position between the two sides of a comparison, other than trades: its prices, and for the entity the
-- portfolios that belong to it on only one side. A side is one date, or the quarter-ends of a year.

with quarters as (
    select *, {{ key_of('portfolio_id', 'year_end') }} as comparison_key
    from {{ ref('int_quarters_compared') }}
),

last_quarters as (
    select comparison_key, side, snapshot_key from quarters
    qualify row_number() over (partition by comparison_key, side order by as_of_date desc) = 1
),

pairs as (
    select distinct start_key, end_key, {{ key_of('start_key', 'end_key') }} as comparison_key
    from {{ ref('int_snapshots_compared') }}
),

sides as (
    select comparison_key, false as is_end, start_key as snapshot_key, end_key as other_key, 1e0 as weight from pairs
    union all
    select comparison_key, true, end_key, start_key, 1e0 from pairs
    union all
    select
        quarters.comparison_key, quarters.side = 'end', quarters.snapshot_key,
        coalesce(quarters.other_key, last_quarters.snapshot_key),
        1e0 / count(*) over (partition by quarters.comparison_key, quarters.side)
    from quarters
    inner join last_quarters
        on quarters.comparison_key = last_quarters.comparison_key and quarters.side != last_quarters.side
),

members as (
    select snapshots.snapshot_key, paths.path_key, split_part(paths.path, ' > ', 1) as member_id
    from {{ ref('int_snapshots') }} as snapshots
    inner join {{ ref('int_paths_walked') }} as paths
        on snapshots.portfolio_id = paths.portfolio_id and snapshots.as_of_date = paths.as_of_date
    where snapshots.portfolio_id = 'ENTITY'
),

one_sided as (
    select sides.comparison_key, sides.snapshot_key, members.path_key
    from sides
    inner join members on sides.snapshot_key = members.snapshot_key
    anti join members as others on sides.other_key = others.snapshot_key and members.member_id = others.member_id
),

securities as (
    select security_key, {{ key_of('security_id') }} as holding_key, asset_class = 'equity' as is_equity
    from {{ ref('int_securities_resolved') }}
),

lines as (
    select
        sides.comparison_key, sides.is_end, lines.investee_key, securities.holding_key, securities.is_equity,
        one_sided.path_key is null as has_stayed,
        lines.investee_class in ('cash', 'derivative', 'other') as has_no_price,
        sides.weight * lines.value_eur as value_eur,
        sides.weight * lines.units as units
    from {{ ref('int_lines_looked_through') }} as lines
    inner join sides on lines.snapshot_key = sides.snapshot_key
    left join securities on lines.security_key = securities.security_key
    left join one_sided
        on
            sides.comparison_key = one_sided.comparison_key and lines.snapshot_key = one_sided.snapshot_key
            and lines.path_key = one_sided.path_key
),

holdings as (
    select
        {% for side, is_side in {'start': 'not is_end', 'end': 'is_end'}.items() %}
            {{ exact_sum('case when ' ~ is_side ~ ' and has_stayed then value_eur end') }} as {{ side }}_eur,
            {{ exact_sum('case when ' ~ is_side ~ ' and has_stayed then units end') }} as {{ side }}_units,
            {{ exact_sum('case when ' ~ is_side ~ ' and not has_stayed then value_eur end') }} as {{ side }}_moved_eur,
        {% endfor %}
        comparison_key, investee_key,
        bool_or(has_stayed and units is null) as lacks_units,
        bool_or(is_equity) as is_equity,
        bool_or(has_no_price) as has_no_price
    from lines
    group by comparison_key, investee_key, holding_key
),

-- What is held on one side alone was traded, whatever its price did.
priced as (
    select
        *,
        case
            when has_no_price or start_eur is null or end_eur is null then 1e0
            when not lacks_units then end_eur * start_units / nullif(start_eur * end_units, 0)
        end as price_growth
    from holdings
),

-- A price that seems to move more than eightfold is for another kind of quantity.
summed as (
    select
        {% for amount in ['start_eur', 'end_eur', 'start_moved_eur', 'end_moved_eur'] %}
            coalesce({{ exact_sum(amount) }}, 0) as {{ amount }},
        {% endfor %}
        comparison_key, investee_key,
        bool_and(coalesce(price_growth between 0.125 and 8, false)) as is_priced,
        coalesce({{ exact_sum(
            'case when price_growth between 0.125 and 8 then end_eur * (1 - 1 / price_growth) end'
        ) }}, 0) as gain_eur,
        coalesce({{ exact_sum(
            'case when is_equity and price_growth between 0.125 and 8 then end_eur * (1 - 1 / price_growth) end'
        ) }}, 0) as equity_gain_eur
    from priced
    group by comparison_key, investee_key
)

select
    {% for side in ['start', 'end'] %}
        {{ side }}_moved_eur,
        least(greatest(coalesce({{ side }}_moved_eur / nullif({{ side }}_eur + {{ side }}_moved_eur, 0), 0), 0), 1)
            as {{ side }}_moved_share,
    {% endfor %}
    comparison_key, investee_key, end_eur, gain_eur, equity_gain_eur,
    case when is_priced and end_eur > greatest(gain_eur, 0) then end_eur / (end_eur - gain_eur) end as price_growth,
    is_priced
from summed
