-- Each company that could be a peer, hidden in turn and estimated from the others, on the newest holding date.

with newest as (
    select data_key, data_date
    from {{ ref('int_snapshots') }}
    where basis = 'snapshot'
    qualify row_number() over (order by data_date desc) = 1
),

held as (
    select data_key, investee_key from {{ ref('int_investees_needed') }}
    where is_held and investee_class = 'company'
)

select
    pooled.data_date as as_of_date,
    replace(pooled.field, 'best_', '') as field,
    pooled.base,
    names.investee_id,
    names.investee_name,
    held.investee_key is not null as is_held,
    pooled.peer_group,
    pooled.peer_count,
    pooled.size_m * 1e6 as base_eur,
    pooled.own_value as actual,
    pooled.per_million * pooled.size_m as estimate,
    pooled.per_million * pooled.size_m / nullif(pooled.own_value, 0) as ratio,
    pooled.per_million * pooled.size_m between pooled.own_value / 2 and pooled.own_value * 2 as is_within_factor_2
from {{ ref('int_peers_pooled') }} as pooled
inner join newest on pooled.data_key = newest.data_key and pooled.data_date = newest.data_date
inner join {{ ref('int_investees_named') }} as names on pooled.investee_key = names.investee_key
left join held on pooled.data_key = held.data_key and pooled.investee_key = held.investee_key
where pooled.own_value is not null
