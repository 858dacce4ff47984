-- A breach is passive if the holdings of the date before, at the data and prices of its first date, would breach too.

with dated as (
    select * from {{ ref('int_breaches_dated') }}
),

starts as (
    select * from dated
    where is_first
),

excluded as (
    select * from starts
    where subject is not null and date_before is not null
),

lines as (
    select
        excluded.episode_key, positions.security_id, positions.as_of_date = excluded.as_of_date as is_now,
        -- A labelled bond is tested on what it finances, so to have held one says nothing of the issuer's shares.
        positions.label = 'none' or excluded.rule = 'policy_exclusions' as stands_for_issuer,
        positions.look_through_path
    from {{ ref('int_positions') }} as positions
    inner join excluded
        on
            positions.portfolio_id = excluded.portfolio_id and positions.investee_id = excluded.subject
            and positions.as_of_date in (excluded.as_of_date, excluded.date_before)
    where positions.basis = 'snapshot' and positions.net_share > 0
),

held_before as (
    select episode_key from lines
    group by episode_key, security_id
    having bool_or(not is_now) and (bool_or(is_now) or bool_or(stands_for_issuer))
    union distinct
    -- A fund that was held already has bought it.
    select lines.episode_key
    from lines
    inner join excluded on lines.episode_key = excluded.episode_key
    inner join {{ ref('int_paths_walked') }} as paths
        on excluded.portfolio_id = paths.portfolio_id and excluded.date_before = paths.as_of_date
    where lines.is_now and paths.depth = 1 and instr(lines.look_through_path || ' > ', paths.path || ' > ') = 1
),

episodes as (
    select episode_key, cast(count(*) as int) as date_count, max(breach_eur) as largest_breach_eur
    from dated
    group by episode_key
)

select
    starts.portfolio_id, starts.rule, starts.subject,
    names.investee_name as subject_name,
    starts.as_of_date as first_date,
    ends.as_of_date as last_date,
    ends.is_latest as is_open,
    case
        when starts.date_before is null then 'unknown'
        when starts.is_by_commitment or held_before.episode_key is not null then 'passive'
        when starts.subject is not null then 'active'
        when greatest(replayed.untraded_share, replayed.other_share) < starts.limit_share then 'passive'
        when least(replayed.untraded_share, replayed.other_share) >= starts.limit_share then 'active'
        else 'unknown'
    end as cause,
    starts.date_before, episodes.date_count, ends.measure, ends.kpi, ends.limit_share, ends.actual_share,
    replayed.untraded_share, episodes.largest_breach_eur, ends.detail
from starts
inner join dated as ends on starts.episode_key = ends.episode_key and ends.is_last
inner join episodes on starts.episode_key = episodes.episode_key
left join held_before on starts.episode_key = held_before.episode_key
left join {{ ref('int_shortfalls_replayed') }} as replayed on starts.episode_key = replayed.episode_key
left join {{ ref('int_investees_named') }} as names on starts.subject = names.investee_id
