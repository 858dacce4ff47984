{{ config(materialized=by_date(), pre_hook="{{ delete_stale('as_of_date') }}") }}

-- Article 17(1): the aligned value over all investments. What has no data stays in the denominator.
-- This is the sum of taxonomy_contributions, taken without first making six rows of each position.

{% set fractions = ['aligned'] + taxonomy_parts() + ['eligible'] %}
{% set amounts = fractions + ['estimated', 'covered', 'left_out'] %}

with lines as (
    select * from {{ ref('int_positions_aligned') }}
    where {{ is_stale('as_of_date') }}
),

totals as (
    select
        portfolio_id,
        as_of_date,
        {{ exact_sum('net_value_eur') }} as all_eur,
        {{ exact_sum('net_share') }} as all_share,
        {{ exact_sum("case when investee_class = 'sovereign' then net_share end") }} as sovereign_share
    from {{ ref('positions') }}
    where {{ is_stale('as_of_date') }}
    group by portfolio_id, as_of_date
),

-- Points (a), (d) and (g): the share of the company, the building or the fund.
by_investee as (
    select
        lines.portfolio_id, lines.as_of_date, investees.kpi, investees.graph,
        {% for name in fractions %}
            {{ exact_sum('lines.net_share * lines.owned_fraction * investees.' ~ name ~ '_fraction') }} as {{ name }},
        {% endfor %}
        {{ exact_sum(
            'case when investees.is_estimated then lines.net_share * lines.owned_fraction * investees.aligned_fraction end'
        ) }} as estimated,
        {{ exact_sum('lines.net_share * lines.outright_share * investees.covered_fraction') }} as covered,
        {{ exact_sum('lines.net_share * nullif(1 - investees.included_fraction, 0)') }} as left_out
    from lines
    inner join {{ ref('int_investees_aligned') }} as investees
        on
            lines.as_of_date = investees.as_of_date and lines.investee_id = investees.investee_id
            and lines.investee_class = investees.investee_class
    where lines.stated_fraction is null
    group by lines.portfolio_id, lines.as_of_date, investees.kpi, investees.graph
),

-- Points (b), (c), (e) and (f): the security's own share, which serves for every KPI.
by_security as (
    select
        portfolio_id,
        as_of_date,
        case when investee_class = 'sovereign' then 'with_sovereigns' else 'both' end as graph,
        {{ exact_sum('net_share * owned_fraction * stated_fraction') }} as aligned,
        {{ exact_sum('net_share * outright_share') }} as covered
    from lines
    where stated_fraction is not null
    group by 1, 2, 3
),

terms as (
    select * from by_investee
    union all
    select
        by_security.portfolio_id, by_security.as_of_date, kpis.kpi, by_security.graph, by_security.aligned,
        {% for part in taxonomy_parts() %}
            null as {{ part }},
        {% endfor %}
        by_security.aligned as eligible, null as estimated, by_security.covered, null as left_out
    from by_security
    cross join {{ taxonomy_kpis() }} as kpis
),

summed as (
    select
        totals.portfolio_id, totals.as_of_date, kpis.kpi, graphs.includes_sovereigns, totals.all_eur, totals.all_share,
        coalesce(totals.sovereign_share, 0) as sovereign_share,
        {% for name in amounts %}
            coalesce({{ exact_sum('terms.' ~ name) }}, 0) as {{ name }}{{ ',' if not loop.last }}
        {% endfor %}
    from totals
    cross join {{ taxonomy_kpis() }} as kpis
    cross join {{ taxonomy_graphs() }} as graphs
    left join terms
        on
            totals.portfolio_id = terms.portfolio_id and totals.as_of_date = terms.as_of_date and kpis.kpi = terms.kpi
            and terms.graph in ('both', graphs.graph)
    group by
        totals.portfolio_id, totals.as_of_date, kpis.kpi, graphs.includes_sovereigns, totals.all_eur, totals.all_share,
        totals.sovereign_share
),

scoped as (
    select
        *,
        sovereign_share + max(left_out) over (partition by portfolio_id, as_of_date) as sovereigns,
        case when includes_sovereigns then all_share else all_share - sovereign_share - left_out end as included
    from summed
),

divided as (
    select *, case when included > 1e-12 then included end as denominator from scoped
)

select
    portfolio_id,
    as_of_date,
    kpi,
    includes_sovereigns,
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
