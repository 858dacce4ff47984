{{ config(materialized='ephemeral') }}

-- What is doubtful about a fund's periodic report. Read it through data_checks.

with reports as (
    select
        portfolio_id, year,
        {% for name in [
            'sfdr_article', 'not_sustainable_share', 'cash_share', 'derivative_share', 'claims_taxonomy_alignment'
        ] %}
            max(case when measure = '{{ name }}' and period_year = year then value end) as {{ name }},
        {% endfor %}
        bool_or(has_drifted) as has_drifted
    from {{ ref('periodic_figures') }}
    group by portfolio_id, year
),

gaps as (
    select
        dates.portfolio_id, dates.year, dates.period_end, funds.sfdr_article, funds.last_date,
        {{ listed('cast(dates.quarter_end as string)') }} as missing_dates
    from {{ ref('int_periods_dated') }} as dates
    inner join {{ ref('portfolios') }} as funds on dates.portfolio_id = funds.portfolio_id
    where dates.as_of_date is null and dates.is_used
    group by dates.portfolio_id, dates.year, dates.period_end, funds.sfdr_article, funds.last_date
),

findings as (
    -- A calendar year has the warning incomplete_year already, and a year that is still running is no fault.
    select
        'incomplete_period' as check_name,
        case
            when sfdr_article in (8, 9) and month(period_end) != 12 and period_end <= last_date then 'warning'
            else 'info'
        end as severity,
        portfolio_id,
        year,
        'The financial year to ' || cast(period_end as string) || ' lacks the holdings of ' || missing_dates
        || ', so its periodic figures rest on the other dates. Load those holdings.' as message
    from gaps
    where sfdr_article in (8, 9) or month(period_end) != 12
    union all
    select
        'article_9_remainder', 'info', portfolio_id, year,
        {{ percent_text('not_sustainable_share - cash_share - derivative_share') }}
        || ' of this Article 9 fund is neither sustainable, nor cash, nor derivatives. Its report must say why.'
    from reports
    where sfdr_article = 9 and not_sustainable_share - cash_share - derivative_share > 1e-9
    union all
    select
        'published_report_drifted', 'info', portfolio_id, year,
        'The published periodic report would come out differently today. marts.periodic_figures shows where.'
    from reports
    where has_drifted
    union all
    select
        'taxonomy_claim_contradicted', 'warning', reports.portfolio_id, reports.year,
        'It claims no Taxonomy alignment and so reports 0%, but has committed to a minimum. '
        || 'Correct claims_taxonomy_alignment or the commitment.'
    from reports
    inner join {{ ref('int_periods_dated') }} as dates
        on reports.portfolio_id = dates.portfolio_id and reports.year = dates.year
    inner join {{ ref('sustainable_commitments') }} as minimums
        on dates.portfolio_id = minimums.portfolio_id and dates.as_of_date = minimums.as_of_date
    where reports.claims_taxonomy_alignment = 0 and minimums.kpi is not null and minimums.minimum_share > 0
)

select {{ finding('check_name', 'severity', 'message', portfolio_id='portfolio_id', year='year') }}
from findings
union all
select {{ finding(
    "'engagement_unmatched'", "'warning'",
    "'No issuer or holding has the code ' || investee_id || ', so this engagement counts for the firm but for no fund. "
    ~ "Correct the code.'",
    year='year(min(engaged_on))', subject='investee_id', source_file='source_file', source_row='min(source_row)'
) }}
from {{ ref('int_engagements_matched') }}
where not is_matched
group by investee_id, source_file, year(engaged_on)
