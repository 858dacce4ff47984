-- The net position in each investee, on which every figure stands. Longs and shorts net, and stop at zero.
-- A selection of any figure must run the checks of its inputs.
-- depends_on: {{ ref('int_input_errors') }}

with snapshots as (
    select * from {{ ref('int_snapshots') }}
),

lines as (
    select
        lines.*, securities.match_route,
        case when lines.value_eur > 0 then lines.value_eur end as long_eur,
        -- Only a bond can be an EU Green Bond, and none was before Regulation (EU) 2023/2631 applied.
        coalesce(securities.is_eu_green_bond, case
            when securities.asset_class in ('equity', 'derivative') or snapshots.as_of_date < date '2024-12-21'
                then false
        end) as is_known_eu_green
    from {{ ref('int_lines_looked_through') }} as lines
    inner join snapshots on lines.snapshot_key = snapshots.snapshot_key
    left join {{ ref('int_securities_resolved') }} as securities on lines.security_key = securities.security_key
),

summed as (
    select
        snapshot_key,
        profile_key,
        investee_key,
        investee_class,
        bool_or(match_route = 'country') as is_country,
        bool_or(has_doubtful_price) as has_doubtful_price,
        {{ exact_sum('value_eur') }} as signed_eur,
        {{ exact_sum('long_eur') }} as long_eur,
        {{ exact_sum('case when is_repriced then long_eur end') }} as repriced_eur,
        {{ exact_sum('case when is_known_eu_green then long_eur end') }} as eu_green_eur,
        {{ exact_sum('case when not is_known_eu_green then long_eur end') }} as not_eu_green_eur,
        {{ exact_sum('nominal_eur - value_eur') }} as discount_eur,
        {{ exact_sum('case when outright_share < 1 then long_eur * (1 - outright_share) end') }} as exposed_eur
    from lines
    group by snapshot_key, profile_key, investee_key, investee_class
),

stakes as (
    select
        snapshots.snapshot_key,
        buildings.investee_key,
        {{ exact_sum('paths.scale * buildings.stake') }} as stake,
        {{ exact_sum('paths.scale * buildings.value_eur') }} as value_eur
    from snapshots
    inner join {{ ref('int_paths_walked') }} as paths
        on snapshots.portfolio_id = paths.portfolio_id and snapshots.as_of_date = paths.as_of_date
    inner join {{ ref('int_buildings_owned') }} as buildings
        on
            snapshots.basis = buildings.basis and paths.holder_id = buildings.portfolio_id
            and paths.holder_date = buildings.as_of_date
            and (snapshots.basis != 'financial_year' or snapshots.data_date = buildings.data_date)
    where paths.status = 'held' and buildings.stake is not null
    group by snapshots.snapshot_key, buildings.investee_key
),

netted as (
    select
        summed.*,
        snapshots.basis, snapshots.portfolio_id, snapshots.as_of_date, snapshots.data_key, snapshots.data_date,
        investees.base_eur,
        summed.signed_eur / summed.long_eur as kept_share,
        case
            when stakes.stake is null or summed.investee_class != 'real_estate'
                then summed.signed_eur / investees.base_eur
            -- What is known of the stake in a building holds while the building is revalued.
            else stakes.stake + (summed.signed_eur - stakes.value_eur) / investees.base_eur
        end as ownership
    from summed
    inner join snapshots on summed.snapshot_key = snapshots.snapshot_key
    left join {{ ref('int_investees_enriched') }} as investees on summed.profile_key = investees.profile_key
    left join stakes on summed.snapshot_key = stakes.snapshot_key and summed.investee_key = stakes.investee_key
    -- Lines that cancel leave only a rounding error.
    where summed.signed_eur > 1e-12 * summed.long_eur
)

select
    snapshot_key, basis, portfolio_id, as_of_date, data_key, data_date, investee_key, investee_class, profile_key,
    is_country, has_doubtful_price,
    signed_eur as net_value_eur,
    -- Owning more than the whole is an error of units, which leaves ownership unknown.
    case when not {{ exceeds('ownership', 1) }} then ownership end as ownership,
    case
        when not {{ exceeds('ownership', 1) }}
            then case when investee_class = 'real_estate' then ownership * base_eur else signed_eur end
    end as owned_eur,
    coalesce({{ exceeds('ownership', 1) }}, false) as is_overowned,
    kept_share,
    -- A short position lowers what is owned, and a long derivative never raises it. So where an investee has both, the
    -- shorts fall wholly on what is owned.
    (signed_eur - exposed_eur) / nullif(kept_share * (long_eur - exposed_eur), 0) as outright_kept_share,
    kept_share * repriced_eur as repriced_eur,
    kept_share * eu_green_eur as eu_green_eur,
    kept_share * not_eu_green_eur as not_eu_green_eur,
    case when discount_eur is not null then greatest(signed_eur + discount_eur, 0) end as net_nominal_eur
from netted
-- In this order the sums over a snapshot stay in the processor's cache, which makes them several times faster.
order by as_of_date, snapshot_key
