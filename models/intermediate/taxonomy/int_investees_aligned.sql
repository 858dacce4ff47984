-- The aligned fraction of a position in each investee. A held fund has one for each graph, since its sovereign part
-- leaves the second.

with held as (
    select * from {{ ref('int_investees_enriched') }}
    where is_held and investee_class != 'sovereign' and is_judged
),

-- Older reports are outdated. Anything reported comes before an estimate, and a stated share before a flag.
chosen as (
    select kpis.kpi as wanted_kpi, reported.*
    from {{ ref('int_alignment_reported') }} as reported
    inner join held on reported.profile_key = held.profile_key
    -- A building has no KPIs: one share serves for all three.
    inner join {{ taxonomy_kpis() }} as kpis
        on reported.kpi = kpis.kpi or (held.investee_class = 'real_estate' and reported.kpi = 'turnover')
    qualify
        row_number() over (
            partition by held.profile_key, kpis.kpi
            order by
                reported.has_total desc, reported.is_late, reported.is_estimated, reported.kpi != kpis.kpi,
                reported.age_days, reported.lacks_share, reported.source_rank, reported.source
        ) = 1
),

-- Where no sovereign bond is aligned, the two graphs differ only in their denominators.
implied_sovereigns as (
    select profile_key, 1 - {{ exact_sum('aligned') }} / {{ exact_sum('ex_sovereigns') }} as sovereign_share
    from chosen
    where aligned > 0 and ex_sovereigns > aligned
    group by profile_key
),

graphs as (
    select 'both' as graph, false as is_for_funds
    union all
    select 'with_sovereigns', true
    union all
    select 'without_sovereigns', true
),

scoped as (
    select
        chosen.*,
        held.data_date as as_of_date,
        held.profile_key as held_key,
        held.basis,
        held.investee_id,
        held.investee_class,
        kpis.kpi as held_kpi,
        graphs.graph,
        graphs.graph = 'without_sovereigns' as is_without,
        case
            when graphs.graph = 'without_sovereigns'
                then 1 - coalesce(held.sovereign_bond_weight, implied.sovereign_share, held.t1_15_eligible, 0)
            else 1e0
        end as included,
        chosen.aligned is not null and (settings.taxonomy_estimates or not chosen.is_estimated) as is_counted
    from held
    cross join {{ taxonomy_kpis() }} as kpis
    cross join {{ ref('stg_firm__settings') }} as settings
    inner join graphs on (held.investee_class = 'fund') = graphs.is_for_funds
    left join chosen on held.profile_key = chosen.profile_key and kpis.kpi = chosen.wanted_kpi
    left join implied_sovereigns as implied on held.profile_key = implied.profile_key
    where chosen.profile_key is not null or held.investee_class = 'fund'
),

counted as (
    select
        *,
        case
            when not is_counted then null
            -- Leaving sovereigns out cannot add to what is aligned.
            when is_without then least(aligned, coalesce(ex_sovereigns, 1) * included)
            else aligned
        end as aligned_fraction
    from scoped
)

select
    held_key as profile_key,
    as_of_date,
    basis,
    investee_id,
    investee_class,
    held_kpi as kpi,
    graph,
    included as included_fraction,
    case when is_counted then included * coalesce(coverage, 1) else 0e0 end as covered_fraction,
    aligned_fraction,
    {% for part in taxonomy_parts() %}
        aligned_fraction * case
            when aligned_fraction = 0 then null
            {% if part in ('fossil_gas', 'nuclear') %}
                when is_without and {{ part }}_ex_sovereigns is not null and ex_sovereigns > 0
                    then least({{ part }}_ex_sovereigns / ex_sovereigns, 1)
            {% endif %}
            when {{ part }} is not null then least({{ part }} / nullif(aligned, 0), 1)
        end as {{ part }}_fraction,
    {% endfor %}
    -- What is aligned is eligible, whether or not the source says so.
    greatest(eligible, aligned_fraction) as eligible_fraction,
    coalesce(is_estimated, false) as is_estimated,
    contradiction,
    source,
    fact_date,
    load_id,
    source_row
from counted
