{{ config(materialized='ephemeral') }}

-- Article 54, after look-through. Fossil fuels are those of T1.4, with the figures of funds without holdings.

with dates as (
    select * from {{ ref('int_periods_dated') }}
    where sfdr_article in (8, 9)
),

formula as (
    select distinct formula_id from {{ ref('int_metrics_by_method') }}
    where metric_id = 'T1.4' and method = 'esa'
),

fossil_fuels as (
    select profile_key, amount as fraction, 1e0 as covered_fraction
    from {{ ref('int_metric_inputs') }}
    where formula_id in (select formula.formula_id from formula) and amount is not null
    union all
    select profile_key, numerator_per_eur, coverage_share
    from {{ ref('int_fund_inputs') }}
    where formula_id in (select formula.formula_id from formula) and coverage_share > 0
),

summed as (
    select
        netted.snapshot_key, netted.investee_class, companies.sector, companies.nace_section, companies.nace_division,
        {{ exact_sum('netted.net_value_eur') }} as net_eur,
        {{ exact_sum('netted.net_value_eur * fossil_fuels.fraction') }} as fossil_eur,
        {{ exact_sum('netted.net_value_eur * coalesce(fossil_fuels.covered_fraction, 0)') }} as covered_eur
    from {{ ref('int_positions_netted') }} as netted
    left join {{ ref('int_companies_classified') }} as companies on netted.profile_key = companies.profile_key
    left join fossil_fuels on netted.profile_key = fossil_fuels.profile_key
    where netted.snapshot_key in (select dates.snapshot_key from dates)
    group by
        netted.snapshot_key, netted.investee_class, companies.sector, companies.nace_section, companies.nace_division
),

totalled as (
    select *, {{ exact_sum('net_eur', over='(partition by snapshot_key)') }} as all_eur from summed
)

select
    dates.portfolio_id, dates.as_of_date,
    concat_ws(
        '|', totalled.investee_class, coalesce(totalled.sector, ''), coalesce(totalled.nace_section, ''),
        coalesce(totalled.nace_division, '')
    ) as item,
    totalled.investee_class, totalled.sector, totalled.nace_section, totalled.nace_division,
    totalled.net_eur / totalled.all_eur as net_share,
    totalled.fossil_eur / totalled.all_eur as fossil_fuel_share,
    totalled.covered_eur / totalled.all_eur as fossil_fuel_coverage_share
from totalled
inner join dates on totalled.snapshot_key = dates.snapshot_key
