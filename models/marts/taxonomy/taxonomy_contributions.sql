{{ config(materialized='view') }}

with joined as (
    select
        lines.portfolio_id, lines.as_of_date, kpis.kpi, graphs.includes_sovereigns, lines.security_id, lines.name,
        lines.investee_id, lines.investee_class, lines.look_through_path,
        -- The point of Article 17(1) under which the position counts.
        case
            when lines.asset_class = 'derivative' then lines.asset_class
            when lines.stated_fraction is null then lines.investee_class
            when lines.is_eu_green_bond then 'eu_green_bond'
            else 'proceeds'
        end as route,
        lines.real_net_eur as net_value_eur,
        lines.net_share, lines.owned_fraction, lines.source_file, lines.source_row,
        coalesce(investees.included_fraction, 1) as included_fraction,
        coalesce(lines.stated_fraction, investees.aligned_fraction) as aligned_fraction,
        {% for part in taxonomy_parts() %}
            investees.{{ part }}_fraction,
        {% endfor %}
        lines.outright_share
        * case when lines.stated_fraction is null then coalesce(investees.covered_fraction, 0) else 1 end
            as covered_fraction,
        coalesce(investees.is_estimated, false) as is_estimated,
        investees.contradiction,
        investees.source,
        investees.fact_date,
        loads.source_file as data_file,
        investees.source_row as data_row
    from {{ ref('int_positions') }} as lines
    cross join {{ taxonomy_kpis() }} as kpis
    cross join {{ taxonomy_graphs() }} as graphs
    left join {{ ref('int_investees_aligned') }} as investees
        on
            case when lines.stated_fraction is null then lines.profile_key end = investees.profile_key
            and kpis.kpi = investees.kpi
            and case when lines.investee_class = 'fund' then graphs.graph else 'both' end = investees.graph
    left join {{ ref('stg_firm__loads') }} as loads on investees.load_id = loads.load_id
    where
        lines.basis = 'snapshot' and lines.net_share > 0
        and (graphs.includes_sovereigns or lines.investee_class != 'sovereign')
)

select
    joined.portfolio_id, joined.as_of_date, joined.kpi, joined.includes_sovereigns, joined.security_id, joined.name,
    joined.investee_id, joined.investee_class, joined.look_through_path, joined.route,
    joined.net_value_eur * joined.included_fraction as investments_eur,
    joined.net_share * joined.included_fraction / nullif(graphs.investments_share, 0) as weight,
    joined.aligned_fraction,
    joined.owned_fraction,
    joined.net_share * joined.owned_fraction * coalesce(joined.aligned_fraction, 0)
    / nullif(graphs.investments_share, 0) as contribution,
    joined.net_share * joined.covered_fraction / nullif(graphs.investments_share, 0) as coverage_share,
    {% for part in ['aligned'] + taxonomy_parts() %}
        joined.net_value_eur * joined.owned_fraction * coalesce(joined.{{ part }}_fraction, 0) as {{ part }}_eur,
    {% endfor %}
    case
        when joined.route in ('cash', 'derivative', 'sovereign') then 'never_aligned'
        when joined.aligned_fraction is not null and joined.is_estimated then 'estimated'
        when joined.aligned_fraction is not null then 'reported'
        when joined.is_estimated then 'estimate_not_counted'
        when joined.contradiction is not null then 'contradicted'
        else 'no_data'
    end as status,
    joined.source, joined.fact_date, joined.data_file, joined.data_row, joined.source_file, joined.source_row,
    joined.contradiction
from joined
inner join {{ ref('taxonomy_alignment') }} as graphs
    on
        joined.portfolio_id = graphs.portfolio_id and joined.as_of_date = graphs.as_of_date and joined.kpi = graphs.kpi
        and joined.includes_sovereigns = graphs.includes_sovereigns
