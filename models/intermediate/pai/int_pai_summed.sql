-- The numerator and every denominator of each metric. All metrics pass through this one aggregation.

with by_quality as (
    select
        snapshot_key,
        formula_id,
        quality_flags,
        {{ exact_sum('numerator') }} as numerator,
        {{ exact_sum('covered_eur') }} as covered_eur
    from {{ ref('int_pai_terms') }}
    group by snapshot_key, formula_id, quality_flags
),

terms as (
    select
        snapshot_key,
        formula_id,
        {% for flag in quality_flag_names() %}
            {{ exact_sum('case when ' ~ has_flag('quality_flags', flag) ~ ' then covered_eur end') }} as {{ flag }}_eur,
        {% endfor %}
        {{ exact_sum('numerator') }} as numerator,
        {{ exact_sum('covered_eur') }} as covered_eur
    from by_quality
    group by snapshot_key, formula_id
),

funds as (
    select
        netted.snapshot_key,
        inputs.formula_id,
        {{ exact_sum('netted.net_value_eur * inputs.eligible_share') }} as eligible_eur,
        {{ exact_sum('netted.net_value_eur * inputs.in_scope_share') }} as in_scope_eur
    from {{ ref('int_positions_netted') }} as netted
    inner join {{ ref('int_fund_inputs') }} as inputs on netted.profile_key = inputs.profile_key
    where netted.investee_class = 'fund'
    group by netted.snapshot_key, inputs.formula_id
),

-- The denominators that are not money: the area or weight owned, and the countries that funds add.
other_denominators as (
    select netted.snapshot_key, inputs.formula_id, {{ exact_sum('netted.ownership * inputs.whole') }} as amount
    from {{ ref('int_positions_netted') }} as netted
    inner join {{ ref('int_metric_inputs') }} as inputs on netted.profile_key = inputs.profile_key
    where netted.investee_class = 'real_estate' and inputs.whole is not null and inputs.amount is not null
    group by netted.snapshot_key, inputs.formula_id
    union all
    select snapshot_key, formula_id, sum(country_count) as amount
    from {{ ref('int_countries_added') }}
    group by snapshot_key, formula_id
),

formulas as (
    select * from {{ ref('int_metrics_by_method') }}
    where is_formula_row
),

classes as (
    select * from {{ ref('int_positions_summed') }}
),

totals as (
    select
        snapshot_key,
        {{ exact_sum('net_value_eur') }} as all_eur,
        {{ exact_sum('repriced_eur') }} as repriced_eur,
        {{ exact_sum("case when investee_class = 'company' and nace_section is null then net_value_eur end") }}
            as no_sector_eur,
        sum(country_count) as country_count
    from classes
    group by snapshot_key
),

scope_names as (
    select distinct investee_class, nace_sections from formulas
),

scopes as (
    select
        classes.snapshot_key,
        scopes.investee_class,
        scopes.nace_sections,
        {{ exact_sum('classes.net_value_eur') }} as eligible_eur,
        {{ exact_sum('case when classes.is_in_scope then classes.net_value_eur end') }} as in_scope_eur
    from classes
    inner join scope_names as scopes on classes.investee_class = scopes.investee_class
    where scopes.nace_sections is null or instr(scopes.nace_sections, classes.nace_section) > 0
    group by classes.snapshot_key, scopes.investee_class, scopes.nace_sections
)

select
    snapshots.snapshot_key,
    snapshots.as_of_date,
    formulas.formula_id,
    coalesce(terms.numerator, 0) as numerator,
    coalesce(totals.all_eur, 0) as all_eur,
    coalesce(scopes.eligible_eur, 0) + coalesce(funds.eligible_eur, 0) as eligible_eur,
    coalesce(case when formulas.kind = 'security_share' then scopes.eligible_eur else scopes.in_scope_eur end, 0)
    + coalesce(funds.in_scope_eur, 0) + coalesce(terms.out_of_scope_eur, 0) as in_scope_eur,
    coalesce(funds.eligible_eur - funds.in_scope_eur, 0) as maybe_eligible_eur,
    case when formulas.nace_section is not null then coalesce(totals.no_sector_eur, 0) end as no_sector_eur,
    coalesce(terms.covered_eur, 0) as covered_eur,
    {% for flag in quality_flag_names() %}
        coalesce(terms.{{ flag }}_eur, 0) as {{ flag }}_eur,
    {% endfor %}
    coalesce(totals.repriced_eur, 0) as repriced_eur,
    case formulas.denominator
        when 'none' then 1
        when 'countries' then coalesce(totals.country_count, 0) + coalesce(other_denominators.amount, 0)
        when 'owned_whole' then coalesce(other_denominators.amount, 0)
    end as fixed_denominator
from {{ ref('int_snapshots') }} as snapshots
cross join formulas
left join totals on snapshots.snapshot_key = totals.snapshot_key
left join scopes
    on
        snapshots.snapshot_key = scopes.snapshot_key and formulas.investee_class = scopes.investee_class
        and coalesce(formulas.nace_sections, '') = coalesce(scopes.nace_sections, '')
left join funds on snapshots.snapshot_key = funds.snapshot_key and formulas.formula_id = funds.formula_id
left join terms on snapshots.snapshot_key = terms.snapshot_key and formulas.formula_id = terms.formula_id
left join other_denominators
    on snapshots.snapshot_key = other_denominators.snapshot_key and formulas.formula_id = other_denominators.formula_id
where snapshots.basis != 'allocation'
