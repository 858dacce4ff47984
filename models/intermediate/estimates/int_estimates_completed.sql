-- Every value that rests on an estimate of ours: the estimates, and the sums of scopes that they complete.
-- modelled_share is the part of a value that comes from peers or from the past, and so tells nothing new of the
-- company.

{% set parts = ['scope_1_tco2e', 'best_scope_2_tco2e', 'best_scope_12_tco2e', 'scope_3_tco2e'] %}

with estimates as (
    select
        profile_key, data_key, data_date, investee_key, field, number_value, is_per_million_held, intensity, pcaf_score,
        is_late,
        replace(field, 'best_', '') as input_fields,
        case when route = 'implied' then 0e0 else 1e0 end as modelled_share
    from {{ ref('int_gaps_estimated') }}
),

scopes as (
    select
        profile_key, data_date, field, number_value, is_per_million_held, intensity, pcaf_score, is_late, input_fields,
        modelled_share,
        true as is_estimate
    from estimates
    where field in {{ text_list(parts) }}
    union all
    select
        companies.profile_key, companies.data_date, known.field,
        case when companies.evic_eur is not null then known.number_value end as number_value,
        false as is_per_million_held,
        known.number_value / companies.revenue_m as intensity,
        known.pcaf_score, known.is_late, known.input_fields,
        0e0 as modelled_share,
        false as is_estimate
    from {{ ref('int_investees_enriched') }} as companies
    semi join estimates on companies.profile_key = estimates.profile_key
    inner join {{ ref('int_values') }} as known
        on companies.data_key = known.data_key and companies.investee_key = known.investee_key
    where known.field in {{ text_list(parts) }}
),

marked as (
    select *, bool_or(field = 'best_scope_12_tco2e') over (partition by profile_key) as has_scope_12
    from scopes
),

terms as (
    select *, 'best_scope_12_tco2e' as sum_field, 2 as scopes_needed
    from marked
    where not has_scope_12 and field != 'scope_3_tco2e'
    union all
    select *, 'best_scope_123_tco2e' as sum_field, 3 as scopes_needed
    from marked
    where not has_scope_12 or field in ('best_scope_12_tco2e', 'scope_3_tco2e')
),

sums as (
    select
        profile_key,
        data_date,
        sum_field as field,
        case when count(number_value) = count(*) then {{ exact_sum('number_value') }} end as number_value,
        bool_or(is_per_million_held) as is_per_million_held,
        case when count(intensity) = count(*) then {{ exact_sum('intensity') }} end as intensity,
        cast(max(pcaf_score) as int) as pcaf_score,
        bool_or(is_late) as is_late,
        {{ listed('input_fields') }} as input_fields,
        coalesce(
            {{ exact_sum('modelled_share * coalesce(intensity, number_value)') }}
            / nullif({{ exact_sum('coalesce(intensity, number_value)') }}, 0),
            0
        ) as modelled_share,
        sum(case when field = 'best_scope_12_tco2e' then 2 else 1 end) < scopes_needed as is_partial
    from terms
    group by profile_key, data_date, sum_field, scopes_needed
    having bool_or(is_estimate)
)

select
    profile_key, data_date, field, number_value, is_per_million_held, intensity, pcaf_score, is_late, input_fields,
    modelled_share,
    false as is_partial
from estimates
union all
select sums.*
from sums
anti join estimates on sums.profile_key = estimates.profile_key and sums.field = estimates.field
anti join {{ ref('int_quantities_implied') }} as own
    on sums.profile_key = own.profile_key and sums.field = own.field and own.route = 'stated'
where sums.field = 'best_scope_123_tco2e' or not sums.is_partial
