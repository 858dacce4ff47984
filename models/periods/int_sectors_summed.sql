{{ config(materialized='ephemeral') }}

-- Article 54, after look-through. The part in fossil fuels is each row's part of T1.4, on that figure's own basis.

with dates as (
    select * from {{ ref('int_periods_dated') }}
    where sfdr_article in (8, 9) and is_used
),

figures as (
    select snapshot_key, formula_id, all_eur, case when value is not null then denominator end as denominator
    from {{ ref('int_pai_figured') }}
    where metric_id = 'T1.4' and is_chosen_method
),

fossil_fuels as (
    select profile_key, amount as fraction, 1e0 as covered_fraction
    from {{ ref('int_metric_inputs') }}
    where formula_id in (select figures.formula_id from figures) and amount is not null
    union all
    select profile_key, numerator_per_eur, coverage_share
    from {{ ref('int_fund_inputs') }}
    where formula_id in (select figures.formula_id from figures) and coverage_share > 0
),

parts as (
    select
        dates.judged_key, netted.investee_key, netted.investee_class, netted.net_value_eur as net_eur,
        cast(null as double) as fossil_share, cast(null as double) as covered_share
    from {{ ref('int_positions_netted') }} as netted
    inner join dates on netted.snapshot_key = dates.judged_key
    union all
    select
        dates.judged_key, netted.investee_key, netted.investee_class, 0e0,
        netted.net_value_eur * fossil_fuels.fraction / figures.denominator,
        netted.net_value_eur * fossil_fuels.covered_fraction / figures.all_eur
    from {{ ref('int_positions_netted') }} as netted
    inner join dates on netted.snapshot_key = dates.impact_key
    inner join figures on netted.snapshot_key = figures.snapshot_key
    inner join fossil_fuels on netted.profile_key = fossil_fuels.profile_key
),

summed as (
    select
        parts.judged_key, parts.investee_class, companies.sector, companies.nace_section, companies.nace_division,
        {{ exact_sum('parts.net_eur') }} as net_eur,
        {{ exact_sum('parts.fossil_share') }} as fossil_fuel_share,
        coalesce({{ exact_sum('parts.covered_share') }}, 0) as fossil_fuel_coverage_share
    from parts
    inner join {{ ref('int_snapshots') }} as snapshots on parts.judged_key = snapshots.snapshot_key
    left join {{ ref('int_companies_classified') }} as companies
        on {{ key_of('snapshots.data_key', 'parts.investee_key', 'parts.investee_class') }} = companies.profile_key
    group by parts.judged_key, parts.investee_class, companies.sector, companies.nace_section, companies.nace_division
),

-- A date without a figure for T1.4 is left out of its mean.
counted as (
    select dates.*, count(figures.denominator) over (partition by dates.portfolio_id, dates.year) as fossil_quarters
    from dates
    inner join figures on dates.impact_key = figures.snapshot_key
)

select
    counted.portfolio_id, counted.year, counted.as_of_date, counted.quarters, counted.fossil_quarters,
    concat_ws(
        '|', summed.investee_class, coalesce(summed.sector, ''), coalesce(summed.nace_section, ''),
        coalesce(summed.nace_division, '')
    ) as item,
    summed.investee_class, summed.sector, summed.nace_section, summed.nace_division, summed.fossil_fuel_share,
    summed.fossil_fuel_coverage_share,
    summed.net_eur / {{ exact_sum('summed.net_eur', over='(partition by summed.judged_key)') }} as net_share
from summed
inner join counted on summed.judged_key = counted.judged_key
