-- What its peers say about each company, per EUR m of revenue and of EVIC, by both methods: their total over their
-- total size, and the mean intensity of their middle half. A company is never its own peer, so the same rows fill a gap
-- and test the method.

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
        known.number_value, known.is_late,
        known.number_value / sized.size_m as intensity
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

-- The middle half leaves out a quarter, rounded down, at each end.
ranked as (
    select
        *,
        count(*) over (partition by data_date, group_key, field, base) as peer_count,
        row_number() over (partition by data_date, group_key, field, base order by intensity, investee_key) as place
    from peers
),

trimmed as (
    select
        *,
        least(place, peer_count + 1 - place) > floor(peer_count / 4) as is_middle,
        least(place, peer_count + 1 - place) > floor((peer_count - 1) / 4) as is_middle_of_others
    from ranked
    where peer_count >= 5
),

pools as (
    select
        data_date, group_key, field, base,
        count(*) as peer_count,
        {{ exact_sum('number_value') }} as total,
        {{ exact_sum('size_m') }} as size_m,
        {{ exact_mean('case when is_middle then intensity end') }} as middle_mean,
        {{ exact_sum('case when is_middle_of_others then intensity end') }} as middle_sum,
        count(case when is_middle_of_others then 1 end) as middle_count,
        min(case when is_middle_of_others then intensity end) as middle_lowest,
        max(case when is_middle_of_others then intensity end) as middle_highest,
        bool_or(is_late) as is_late
    from trimmed
    group by data_date, group_key, field, base
),

-- Companies that are not held serve as peers on every date, and are tested only on the newest.
wanted as (
    select sized.*
    from sized
    left join {{ ref('int_investees_needed') }} as held
        on
            sized.data_key = held.data_key and sized.investee_key = held.investee_key
            and held.is_held and held.investee_class = 'company'
    where
        held.investee_key is not null or sized.data_date = (
            select max(snapshots.data_date) from {{ ref('int_snapshots') }} as snapshots
            where snapshots.basis = 'snapshot'
        )
),

others as (
    select
        wanted.data_key, wanted.data_date, wanted.investee_key, pools.field, pools.base, wanted.level, wanted.region,
        wanted.peer_group, wanted.size_m,
        own.number_value as own_value,
        cast(pools.peer_count - case when own.field is null then 0 else 1 end as int) as peer_count,
        (pools.total - coalesce(own.number_value, 0)) / nullif(pools.size_m - coalesce(own.size_m, 0), 0) as pooled,
        -- Without the company the middle loses its intensity, or if that lies outside, the one nearest to it.
        case
            when own.field is null then pools.middle_mean
            else
                (pools.middle_sum - least(greatest(own.intensity, pools.middle_lowest), pools.middle_highest))
                / (pools.middle_count - 1)
        end as interquartile,
        pools.is_late or (wanted.base = 'revenue' and wanted.is_revenue_late) as is_late
    from wanted
    inner join pools
        on wanted.data_date = pools.data_date and wanted.group_key = pools.group_key and wanted.base = pools.base
    left join peers as own
        on
            wanted.data_date = own.data_date and wanted.group_key = own.group_key
            and wanted.investee_key = own.investee_key
            and pools.field = own.field and pools.base = own.base
),

enough as (
    select *, max(peer_count) over (partition by data_key, data_date, investee_key, field, base, level) as sector_count
    from others
    where peer_count >= 5
)

-- A vendor's sector may be narrower or wider than a NACE division, so the narrowest is the one with the fewest peers.
-- Within it the region serves where five remain.
select
    enough.*,
    case settings.estimate_method when 'interquartile' then enough.interquartile else enough.pooled end as per_million
from enough
cross join {{ ref('stg_firm__settings') }} as settings
qualify
    row_number() over (
        partition by enough.data_key, enough.data_date, enough.investee_key, enough.field, enough.base
        order by enough.sector_count, enough.level, enough.peer_count, enough.region nulls first
    ) = 1
