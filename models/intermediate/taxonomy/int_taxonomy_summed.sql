-- Article 17(1): the aligned value over all investments. What has no data stays in the denominator.
-- This is the sum of taxonomy_contributions, taken without first making six rows of each position.

{% set fractions = ['aligned'] + taxonomy_parts() + ['eligible'] %}
{% set amounts = fractions + ['estimated', 'covered', 'left_out'] %}

with totals as (
    select
        snapshots.snapshot_key,
        case when not snapshots.is_notional then coalesce({{ exact_sum('classes.net_value_eur') }}, 0) end as all_eur,
        case when count(classes.snapshot_key) > 0 then 1e0 end as all_share,
        {{ exact_sum("case when classes.investee_class = 'sovereign' then classes.net_value_eur end") }}
        / {{ exact_sum('classes.net_value_eur') }} as sovereign_share,
        -- Without any of these the share is zero by law, and not for want of data.
        bool_or(classes.investee_class in ('company', 'fund', 'real_estate', 'other')) as can_be_aligned
    from {{ ref('int_snapshots') }} as snapshots
    left join {{ ref('int_positions_summed') }} as classes on snapshots.snapshot_key = classes.snapshot_key
    where snapshots.is_judged
    group by snapshots.snapshot_key, snapshots.is_notional
),

-- Under points (a), (d) and (g) the share is that of the company, the building or the fund. Under the others it is the
-- security's own, which has no KPI.
lines as (
    select
        lines.snapshot_key, lines.net_share, investees.kpi, investees.is_estimated,
        case when investees.aligned_fraction is not null then year(investees.fact_date) end as data_year,
        coalesce(investees.graph, case when lines.investee_class = 'sovereign' then 'with_sovereigns' else 'both' end)
            as graph,
        lines.net_share * lines.owned_fraction as owned_share,
        lines.outright_share * coalesce(investees.covered_fraction, 1) as covered_fraction,
        nullif(1 - investees.included_fraction, 0) as left_out_fraction,
        coalesce(lines.stated_fraction, investees.aligned_fraction) as aligned_fraction,
        {% for part in taxonomy_parts() %}
            investees.{{ part }}_fraction,
        {% endfor %}
        coalesce(lines.stated_fraction, investees.eligible_fraction) as eligible_fraction
    from {{ ref('int_positions') }} as lines
    left join {{ ref('int_investees_aligned') }} as investees
        on case when lines.stated_fraction is null then lines.profile_key end = investees.profile_key
    where lines.is_judged and (lines.stated_fraction is not null or investees.kpi is not null)
),

terms as (
    select
        snapshot_key, kpi, graph, min(data_year) as first_data_year, max(data_year) as last_data_year,
        {% for name in fractions %}
            {{ share_sum('owned_share * ' ~ name ~ '_fraction') }} as {{ name }},
        {% endfor %}
        {{ share_sum('case when is_estimated then owned_share * aligned_fraction end') }} as estimated,
        {{ share_sum('net_share * covered_fraction') }} as covered,
        {{ share_sum('net_share * left_out_fraction') }} as left_out
    from lines
    group by snapshot_key, kpi, graph
),

summed as (
    select
        totals.snapshot_key, kpis.kpi, graphs.includes_sovereigns, totals.all_eur, totals.all_share,
        min(terms.first_data_year) as first_data_year, max(terms.last_data_year) as last_data_year,
        -- Whether any investee tells how its aligned share splits.
        {% for split, parts in taxonomy_splits().items() %}
            count(coalesce(terms.{{ parts | join(', terms.') }}, null)) > 0 as has_{{ split }},
        {% endfor %}
        {% for name in amounts %}
            coalesce({{ exact_sum('terms.' ~ name) }}, 0) as {{ name }},
        {% endfor %}
        coalesce(totals.sovereign_share, 0) as sovereign_share,
        totals.can_be_aligned
    from totals
    cross join {{ taxonomy_kpis() }} as kpis
    cross join {{ taxonomy_graphs() }} as graphs
    left join terms
        on
            totals.snapshot_key = terms.snapshot_key
            and kpis.kpi = coalesce(terms.kpi, kpis.kpi) and terms.graph in ('both', graphs.graph)
    group by
        totals.snapshot_key, kpis.kpi, graphs.includes_sovereigns, totals.all_eur, totals.all_share,
        totals.sovereign_share, totals.can_be_aligned
),

scoped as (
    select
        *,
        sovereign_share + max(left_out) over (partition by snapshot_key) as sovereigns,
        case when includes_sovereigns then all_share else all_share - sovereign_share - left_out end as included
    from summed
),

divided as (
    select *, case when included > 1e-12 then included end as denominator from scoped
)

select
    snapshot_key,
    kpi,
    includes_sovereigns,
    can_be_aligned,
    first_data_year,
    last_data_year,
    {% for split in taxonomy_splits() %}
        has_{{ split }} or aligned = 0 as is_{{ split }}_known,
    {% endfor %}
    {% for name in fractions + ['estimated'] %}
        round({{ name }} / denominator, 12) as {{ name }}_share,
    {% endfor %}
    round(greatest(aligned - fossil_gas - nuclear, 0) / denominator, 12) as no_gas_or_nuclear_share,
    round(covered / denominator, 12) as coverage_share,
    round(coalesce(denominator, 0) / all_share, 12) as investments_share,
    round(sovereigns / all_share, 12) as sovereign_share,
    all_eur * coalesce(denominator, 0) / coalesce(all_share, 1) as investments_eur,
    all_eur * aligned / coalesce(all_share, 1) as aligned_eur
from divided
