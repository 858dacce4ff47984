-- The quantities that a held company lacks: from its own figures, and else from its peers, by its revenue (PCAF score
-- 4) or by EVIC (score 5). Each stays within what the company says of the whole and of its parts.

{% set scopes = [
    'scope_1_tco2e', 'best_scope_2_tco2e', 'scope_3_tco2e', 'best_scope_12_tco2e', 'best_scope_123_tco2e'
] %}

with companies as (
    select
        investees.profile_key, investees.data_key, investees.data_date, investees.investee_key, investees.evic_eur,
        investees.revenue_m * 1e6 as revenue_eur
    from {{ ref('int_investees_enriched') }} as investees
    cross join {{ ref('stg_firm__settings') }} as settings
    where settings.estimate_gaps and investees.is_held and investees.investee_class = 'company'
),

own as (
    select * from {{ ref('int_quantities_implied') }}
    where route is not null
),

offered as (
    select
        companies.profile_key, companies.data_key, companies.data_date, companies.investee_key, companies.revenue_eur,
        companies.evic_eur, pooled.field,
        {% for base, name in [('revenue', 'revenue'), ('evic', 'EVIC')] %}
            max(case when pooled.base = '{{ base }}' then pooled.per_million end) as per_{{ base }},
            max(case
                when pooled.base = '{{ base }}'
                    then
                        {{ number_text('pooled.per_million') }} || ' per EUR m of {{ name }} at '
                        || cast(pooled.peer_count as string) || ' peers in ' || pooled.peer_group
            end) as by_{{ base }},
        {% endfor %}
        bool_or(pooled.is_late) as is_late
    from companies
    inner join {{ ref('int_peers_pooled') }} as pooled
        on companies.data_key = pooled.data_key and companies.investee_key = pooled.investee_key
    anti join own on companies.profile_key = own.profile_key and pooled.field = own.field
    group by
        companies.profile_key, companies.data_key, companies.data_date, companies.investee_key, companies.revenue_eur,
        companies.evic_eur, pooled.field
),

own_scopes as (
    select
        profile_key,
        bool_or(field = 'best_scope_123_tco2e') as has_total,
        bool_or(field = 'best_scope_12_tco2e') as has_scope_12,
        bool_or(field in ('scope_1_tco2e', 'best_scope_2_tco2e')) as has_scope_1_or_2
    from own
    where field in {{ text_list(scopes) }}
    group by profile_key
),

routed as (
    select
        offered.*,
        own_scopes.profile_key is not null as has_a_scope,
        coalesce(own_scopes.has_scope_1_or_2, false) as has_scope_1_or_2,
        case
            -- Its own tonnes cannot be owned without an EVIC, and the peers' must not hide that gap.
            when
                offered.evic_eur is null and own_scopes.profile_key is not null
                and offered.field in {{ text_list(scopes) }}
                then null
            when offered.per_revenue * offered.revenue_eur * offered.evic_eur is not null then 4
            when offered.per_evic is not null then 5
        end as pcaf_score
    from offered
    left join own_scopes on offered.profile_key = own_scopes.profile_key
    -- A scope that is inside one of the company's own sums is no gap.
    where
        not coalesce(offered.field in {{ text_list(scopes) }} and own_scopes.has_total, false)
        and not coalesce(offered.field in ('scope_1_tco2e', 'best_scope_2_tco2e') and own_scopes.has_scope_12, false)
),

counted as (
    select
        *,
        count(case when field in ('scope_1_tco2e', 'best_scope_2_tco2e') then 1 end) over (partition by profile_key) = 2
            as offers_both,
        bool_or(field = 'best_scope_12_tco2e') over (partition by profile_key) as offers_scope_12,
        bool_or(field = 'scope_3_tco2e') over (partition by profile_key) as offers_scope_3
    from routed
    where coalesce(pcaf_score, per_revenue) is not null
),

estimates as (
    select
        profile_key, field, pcaf_score, is_late,
        'peers' as route,
        case pcaf_score
            when 4 then per_revenue * revenue_eur / 1e6
            when 5 then per_evic * coalesce(evic_eur / 1e6, 1)
        end as number_value,
        case
            when pcaf_score = 5 and per_revenue is null then per_evic * evic_eur / revenue_eur else per_revenue
        end as intensity,
        case when pcaf_score = 5 then concat_ws('; ', by_evic, by_revenue) else by_revenue end as description
    from counted
    -- The peers' own sums serve only where nothing can be added up from parts.
    where
        case field
            when 'best_scope_12_tco2e' then not (has_scope_1_or_2 or offers_both)
            when 'best_scope_123_tco2e' then not (has_a_scope or ((offers_both or offers_scope_12) and offers_scope_3))
            else true
        end
    union all
    select
        own.profile_key, own.field,
        case when companies.revenue_eur * companies.evic_eur is not null then 4 end,
        own.is_late, own.route,
        case when companies.evic_eur is not null then own.number_value end,
        own.number_value / companies.revenue_eur * 1e6,
        case
            when own.route = 'implied' then 'its own other figures'
            else concat_ws(' of ', 'its own last intensity', cast(own.past_year as string))
        end
    from own
    inner join companies on own.profile_key = companies.profile_key
    where own.route != 'stated' and coalesce(companies.evic_eur, companies.revenue_eur) is not null
),

bounded as (
    select
        estimates.*, companies.data_key, companies.data_date, companies.investee_key, companies.evic_eur,
        case
            -- An amount per euro held cannot be kept within the company's own tonnes.
            when companies.evic_eur is null and bounds.profile_key is not null then null
            else {{ kept_within('estimates.number_value', 'bounds.lowest', 'bounds.highest') }}
        end as bounded_value,
        {{ kept_within(
            'estimates.intensity', 'bounds.lowest / companies.revenue_eur * 1e6',
            'bounds.highest / companies.revenue_eur * 1e6'
        ) }} as bounded_intensity
    from estimates
    inner join companies on estimates.profile_key = companies.profile_key
    left join {{ ref('int_quantities_implied') }} as bounds
        on estimates.profile_key = bounds.profile_key and estimates.field = bounds.field
)

select
    profile_key, data_key, data_date, investee_key, field, route, pcaf_score, is_late,
    bounded_value as number_value,
    evic_eur is null as is_per_million_held,
    bounded_intensity as intensity,
    description || case when bounded_value != number_value then ', kept within its own figures' else '' end
        as description
from bounded
where coalesce(bounded_value, bounded_intensity) is not null
