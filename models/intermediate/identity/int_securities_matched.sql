-- The first rung that leads to exactly one issuer decides. An issuer that is in no source is still known by its LEI,
-- where GLEIF leads on from that to a parent that is.

with hits as (
    {{ ladder_hits(ref('int_parties_resolved')) }}
),

matched as (
    select
        security_key,
        case when is_unique then issuer_id end as issuer_id,
        case when is_unique then route else 'ambiguous_' || route end as match_route,
        min(case when is_unique and rung <= 4 then issuer_id end) over (partition by security_key)
        != max(case when is_unique and rung <= 4 then issuer_id end) over (partition by security_key)
            as do_routes_disagree
    from hits
    qualify row_number() over (partition by security_key order by is_unique desc, is_weak and is_list, rung) = 1
),

subsidiaries as (
    select distinct traced.lei
    from {{ ref('int_leis_traced') }} as traced
    semi join {{ ref('int_parties_identified') }} as parents
        on traced.parent_lei = parents.id_value and parents.id_type = 'any_lei' and parents.source != 'holdings'
),

by_parent as (
    select securities.security_key, coalesce(securities.given_issuer_id, 'lei:' || rungs.lei) as issuer_id
    from {{ ref('int_securities_keyed') }} as rungs
    inner join subsidiaries on rungs.lei = subsidiaries.lei
    inner join {{ ref('int_securities_described') }} as securities on rungs.security_key = securities.security_key
    anti join matched on rungs.security_key = matched.security_key and matched.issuer_id is not null
    where rungs.route = 'gleif'
)

select matched.*
from matched
anti join by_parent on matched.security_key = by_parent.security_key
union all
select security_key, issuer_id, 'gleif' as match_route, false as do_routes_disagree
from by_parent
