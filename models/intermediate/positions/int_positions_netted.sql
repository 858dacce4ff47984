{{ config(materialized=by_date(), pre_hook="{{ delete_stale('as_of_date') }}") }}

-- The net position in each investee, on which every figure stands. Longs and shorts net, and stop at zero.

with lines as (
    select
        *,
        case when value_eur > 0 then value_eur end as long_eur,
        -- No share is an EU Green Bond, and no bond was before Regulation (EU) 2023/2631 applied.
        coalesce(
            is_eu_green_bond, case when asset_class = 'equity' or as_of_date < date '2024-12-21' then false end
        ) as is_known_eu_green
    from {{ ref('int_lines_looked_through') }}
    where {{ is_stale('as_of_date') }} and {{ is_stale('holder_date', 'lines_read') }}
),

summed as (
    select
        snapshot_key,
        investee_key,
        investee_class,
        bool_or(match_route = 'country') as is_country,
        bool_or(is_repriced and value_eur / nullif(unrepriced_eur, 0) not between 0.25 and 4) as has_price_jump,
        {{ exact_sum('value_eur') }} as signed_eur,
        {{ exact_sum('long_eur') }} as long_eur,
        {{ exact_sum('case when is_repriced then long_eur end') }} as repriced_eur,
        {{ exact_sum('case when is_known_eu_green then long_eur end') }} as eu_green_eur,
        {{ exact_sum('case when not is_known_eu_green then long_eur end') }} as not_eu_green_eur,
        {{ exact_sum("case when asset_class = 'corporate_bond' then nominal_eur - value_eur end") }} as discount_eur
    from lines
    group by snapshot_key, investee_key, investee_class
),

netted as (
    select *, signed_eur / long_eur as kept_share
    from summed
    -- Lines that cancel leave only a rounding error.
    where signed_eur > 1e-12 * long_eur
)

select
    netted.snapshot_key,
    snapshots.basis,
    snapshots.portfolio_id,
    snapshots.as_of_date,
    snapshots.data_key,
    snapshots.data_date,
    netted.investee_key,
    netted.investee_class,
    investees.subject_key,
    netted.is_country,
    netted.has_price_jump,
    coalesce({{ exceeds('netted.signed_eur', 'investees.evic_eur') }}, false) as is_overowned,
    netted.signed_eur as net_value_eur,
    netted.kept_share,
    netted.kept_share * netted.repriced_eur as repriced_eur,
    netted.kept_share * netted.eu_green_eur as eu_green_eur,
    netted.kept_share * netted.not_eu_green_eur as not_eu_green_eur,
    case when netted.discount_eur is not null then greatest(netted.signed_eur + netted.discount_eur, 0) end
        as net_nominal_eur
from netted
inner join {{ ref('int_snapshots') }} as snapshots on netted.snapshot_key = snapshots.snapshot_key
left join {{ ref('int_investees_profiled') }} as investees
    on {{ key_of('snapshots.data_key', 'netted.investee_key', 'netted.investee_class') }} = investees.subject_key
-- In this order the sums over a snapshot stay in the processor's cache, which makes them several times faster.
order by snapshots.as_of_date, netted.snapshot_key
