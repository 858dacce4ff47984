{{ config(materialized='ephemeral') }}

-- Where a fund has too little data for what it claims. Read it through data_checks.

with claims as (
    select portfolio_id, lower(value) = 'true' as claims_alignment
    from {{ setting_rows(['claims_taxonomy_alignment', 'fund_policies']) }} as given
    where setting = 'claims_taxonomy_alignment'
),

commitments as (
    select * from {{ ref('sustainable_commitments') }}
    where minimum_share > 0
),

committed as (
    select distinct portfolio_id, as_of_date, coalesce(kpi, 'esg') as measure from commitments
),

thin as (
    select coverage.*
    from {{ ref('sustainable_coverage') }} as coverage
    inner join {{ ref('portfolios') }} as funds on coverage.portfolio_id = funds.portfolio_id
    left join committed
        on
            coverage.portfolio_id = committed.portfolio_id and coverage.as_of_date = committed.as_of_date
            and coalesce(coverage.kpi, 'esg') = committed.measure
    left join claims as own on coverage.portfolio_id = own.portfolio_id
    left join claims as firm on firm.portfolio_id = 'ENTITY'
    where
        coverage.is_below_minimum and funds.kind in ('fund', 'mandate')
        and (
            committed.measure is not null or (funds.sfdr_article in (8, 9) and (
                coverage.topic = 'esg'
                or (coverage.kpi = 'turnover' and coalesce(own.claims_alignment, firm.claims_alignment))
            ))
        )
)

select {{ finding(
    "'low_coverage'", "'warning'",
    "coalesce('Taxonomy data by ' || kpi, 'ESG data') || ' covers only ' || " ~ percent_text('coverage_of_eligible')
    ~ " || ' of the eligible value; the minimum is ' || " ~ percent_text('minimum_coverage') ~ " || '. ' || if(kpi is "
    ~ "null, 'marts.sustainable_flags lists the data to get.', 'Load it, or set claims_taxonomy_alignment to false.')",
    portfolio_id='portfolio_id', as_of_date='as_of_date', subject='topic', value_eur='uncovered_eur'
) }}
from thin
union all
-- Where the coverage is below its minimum, that is the one thing to mend.
select {{ finding(
    "'commitment_cannot_tell'", "if(thin.portfolio_id is null, 'warning', 'info')",
    "'Too little is known to tell whether the ' || commitment || ' share meets the commitment of ' || "
    ~ percent_text('minimum_share') ~ " || '. Load the data that marts.' || if(commitments.kpi is null, "
    ~ "'sustainable_flags', 'taxonomy_contributions') || ' shows to be missing.'",
    portfolio_id='commitments.portfolio_id', as_of_date='commitments.as_of_date', subject='commitment'
) }}
from commitments
left join thin
    on
        commitments.portfolio_id = thin.portfolio_id and commitments.as_of_date = thin.as_of_date
        and coalesce(commitments.kpi, 'esg') = coalesce(thin.kpi, 'esg')
where commitments.is_breached is null and commitments.unknown_share > 0
