{{ config(materialized=by_date(), pre_hook="{{ delete_stale('as_of_date') }}") }}

-- The numerator and every denominator of each metric. All metrics pass through this one aggregation.

{% set marked = ['reported', 'estimated', 'fallback', 'partial', 'late', 'mixed_years', 'exempt'] %}

with by_marks as (
    select
        snapshot_key,
        variant_id,
        marks,
        {{ exact_sum('numerator') }} as numerator,
        {{ exact_sum('covered_eur') }} as covered_eur
    from {{ ref('int_pai_terms') }}
    where {{ is_stale('as_of_date') }} and {{ is_stale('data_date') }}
    group by snapshot_key, variant_id, marks
),

terms as (
    select
        snapshot_key,
        variant_id,
        {% for mark in marked %}
            {{ exact_sum('case when ' ~ has_mark('marks', mark) ~ ' then covered_eur end') }} as {{ mark }}_eur,
        {% endfor %}
        {{ exact_sum('numerator') }} as numerator,
        {{ exact_sum('covered_eur') }} as covered_eur
    from by_marks
    group by snapshot_key, variant_id
),

funds as (
    select
        netted.snapshot_key,
        inputs.variant_id,
        {{ exact_sum('netted.net_value_eur * inputs.eligible_share') }} as eligible_eur
    from {{ ref('int_positions_netted') }} as netted
    inner join {{ ref('int_fund_inputs') }} as inputs on netted.subject_key = inputs.subject_key
    where netted.investee_class = 'fund' and {{ is_stale('netted.as_of_date') }}
    group by netted.snapshot_key, inputs.variant_id
),

variants as (
    select * from {{ ref('int_metrics_by_method') }}
    where is_variant_row
),

classes as (
    select * from {{ ref('int_positions_summed') }}
    where {{ is_stale('as_of_date') }}
),

totals as (
    select
        snapshot_key,
        {{ exact_sum('net_value_eur') }} as all_eur,
        {{ exact_sum('repriced_eur') }} as repriced_eur,
        sum(country_count) as country_count
    from classes
    group by snapshot_key
),

scope_names as (
    select distinct investee_class, nace_section from variants
),

scopes as (
    select
        classes.snapshot_key,
        scopes.investee_class,
        scopes.nace_section,
        {{ exact_sum('classes.net_value_eur') }} as eligible_eur,
        {{ exact_sum('case when classes.is_in_scope then classes.net_value_eur end') }} as in_scope_eur
    from classes
    inner join scope_names as scopes on classes.investee_class = scopes.investee_class
    where scopes.nace_section is null or scopes.nace_section = classes.nace_section
    group by classes.snapshot_key, scopes.investee_class, scopes.nace_section
)

select
    snapshots.snapshot_key,
    snapshots.as_of_date,
    variants.variant_id,
    coalesce(terms.numerator, 0) as numerator,
    coalesce(totals.all_eur, 0) as all_eur,
    coalesce(scopes.eligible_eur, 0) + coalesce(funds.eligible_eur, 0) as eligible_eur,
    coalesce(case when variants.kind = 'security_share' then scopes.eligible_eur else scopes.in_scope_eur end, 0)
    + coalesce(funds.eligible_eur, 0) as in_scope_eur,
    coalesce(terms.covered_eur, 0) as covered_eur,
    {% for mark in marked %}
        coalesce(terms.{{ mark }}_eur, 0) as {{ mark }}_eur,
    {% endfor %}
    coalesce(totals.repriced_eur, 0) as repriced_eur,
    cast(coalesce(totals.country_count, 0) as int) as country_count
from {{ ref('int_snapshots') }} as snapshots
cross join variants
left join totals on snapshots.snapshot_key = totals.snapshot_key
left join scopes
    on
        snapshots.snapshot_key = scopes.snapshot_key and variants.investee_class = scopes.investee_class
        and coalesce(variants.nace_section, '') = coalesce(scopes.nace_section, '')
left join funds on snapshots.snapshot_key = funds.snapshot_key and variants.variant_id = funds.variant_id
left join terms on snapshots.snapshot_key = terms.snapshot_key and variants.variant_id = terms.variant_id
where {{ is_stale('snapshots.as_of_date') }}
