{{ config(materialized='view') }}

-- What its peers say about each company: their total of a quantity over their total revenue, and over their total EVIC.
-- A company is never its own peer, so the same rows fill a gap and test the method.

with members as (
    select * from {{ ref('int_peers_grouped') }}
),

bases as (
    select 'revenue' as base
    union all
    select 'evic' as base
),

sized as (
    select
        members.*,
        bases.base,
        case bases.base when 'revenue' then members.revenue_eur else members.evic_eur end / 1e6 as size_m
    from members
    cross join bases
),

-- Absurd values are already gone, but for energy, whose bound is that of its ratio.
peers as (
    select
        sized.data_date, sized.group_key, sized.investee_key, sized.base, sized.size_m, known.field,
        known.number_value, known.is_late
    from sized
    inner join {{ ref('int_values') }} as known
        on
            sized.peers_key = known.data_key and sized.data_date = known.data_date
            and sized.investee_key = known.investee_key
    inner join {{ ref('fields') }} as ranges on ranges.field = 'energy_intensity'
    where
        known.field in {{ text_list(estimated_fields()) }}
        and sized.size_m > 0 and not known.is_partial and known.quality is distinct from 'estimated'
        and not coalesce(
            known.field = 'energy_consumed_gwh' and known.number_value / sized.revenue_eur * 1e6 > ranges.maximum, false
        )
),

pools as (
    select
        data_date, group_key, field, base,
        count(*) as peer_count,
        {{ exact_sum('number_value') }} as total,
        {{ exact_sum('size_m') }} as size_m,
        bool_or(is_late) as is_late
    from peers
    group by data_date, group_key, field, base
    having count(*) >= 5
),

others as (
    select
        sized.data_key, sized.data_date, sized.investee_key, pools.field, pools.base, sized.level, sized.peer_group,
        sized.size_m,
        own.number_value as own_value,
        cast(pools.peer_count - case when own.field is null then 0 else 1 end as int) as peer_count,
        (pools.total - coalesce(own.number_value, 0)) / nullif(pools.size_m - coalesce(own.size_m, 0), 0)
            as per_million,
        pools.is_late or (sized.base = 'revenue' and sized.is_revenue_late) as is_late
    from sized
    inner join pools
        on sized.data_date = pools.data_date and sized.group_key = pools.group_key and sized.base = pools.base
    left join peers as own
        on
            sized.data_date = own.data_date and sized.group_key = own.group_key
            and sized.investee_key = own.investee_key
            and pools.field = own.field and pools.base = own.base
)

-- A vendor's sector may be narrower or wider than a NACE division, so the narrowest is the one with the fewest peers.
select *
from others
where peer_count >= 5
qualify row_number() over (partition by data_key, data_date, investee_key, field, base order by peer_count, level) = 1
