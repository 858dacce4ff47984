with corrected as (
    select distinct data_key, investee_key, load_id, source_row
    from {{ ref('int_values_chosen') }}
    where source = 'override'
),

snapshots as (
    select snapshot_key, portfolio_id, year(as_of_date) as year from {{ ref('int_snapshots') }}
    where is_in_statement
),

positions as (
    select netted.snapshot_key, netted.data_key, netted.investee_key, netted.net_value_eur
    from {{ ref('int_positions_netted') }} as netted
    semi join corrected on netted.data_key = corrected.data_key and netted.investee_key = corrected.investee_key
    where netted.net_value_eur > 0
),

counts as (
    select
        snapshots.portfolio_id, snapshots.year,
        count(distinct {{ key_of('corrected.load_id', 'corrected.source_row') }}) as corrections
    from positions
    inner join snapshots on positions.snapshot_key = snapshots.snapshot_key
    inner join corrected on positions.data_key = corrected.data_key and positions.investee_key = corrected.investee_key
    group by snapshots.portfolio_id, snapshots.year
),

amounts as (
    select snapshot_key, net_value_eur as corrected_eur, 0e0 as all_eur from positions
    union all
    select snapshot_key, 0e0, net_value_eur from {{ ref('int_positions_summed') }}
),

quarters as (
    select snapshot_key, {{ exact_sum('corrected_eur') }} / nullif({{ exact_sum('all_eur') }}, 0) as corrected_share
    from amounts
    group by snapshot_key
)

select
    counts.portfolio_id,
    cast(counts.year as int) as year,
    cast(counts.corrections as int) as corrections,
    {{ exact_mean('quarters.corrected_share') }} as corrected_share
from counts
inner join snapshots on counts.portfolio_id = snapshots.portfolio_id and counts.year = snapshots.year
inner join quarters on snapshots.snapshot_key = quarters.snapshot_key
group by counts.portfolio_id, counts.year, counts.corrections
