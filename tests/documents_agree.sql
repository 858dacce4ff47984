-- A fund whose financial year is the calendar year has one figure in its statement, its periodic report and its EET.
-- A report that is published stays as it was filed, and shows its drift.

with reports as (
    select * from {{ ref('periodic_reports') }}
    where
        publication_id is null and sfdr_article in (8, 9) and period_start = make_date(year, 1, 1)
        and period_end = make_date(year, 12, 31)
),

shown as (
    select
        'periodic_indicators' as mart, indicators.portfolio_id, indicators.year, indicators.metric_id, indicators.value
    from {{ ref('periodic_indicators') }} as indicators
    semi join reports on indicators.portfolio_id = reports.portfolio_id and indicators.year = reports.year
    union all
    select 'periodic_reports', portfolio_id, year, 'T1.4', fossil_fuel_share from reports
    union all
    -- The EET leaves out what is not applicable, and rounds a count of countries up.
    select 'eet_indicators', portfolio_id, year, metric_id, value from {{ ref('eet_indicators') }}
    where value is not null and metric_id != 'T1.16.count'
)

select shown.*, statement.value as stated_value
from shown
inner join {{ ref('pai_statement') }} as statement
    on
        shown.portfolio_id = statement.portfolio_id and shown.year = statement.year
        and shown.metric_id = statement.metric_id
where shown.value is distinct from statement.value
