{% set figure = ['check_name', 'portfolio_id', 'as_of_date', 'year', 'metric_id'] %}
{% set finding = [
    'check_name', 'severity', 'portfolio_id?', 'as_of_date?', 'year?', 'metric_id?', 'subject?', 'value_eur?',
    'source_file?', 'source_row?', 'message'
] %}

with own as (
    select portfolio_id from {{ ref('portfolios') }}
    where kind in ('fund', 'mandate', 'entity')
),

checks_due as (
    select 'low_coverage' as check_name, portfolio_id, as_of_date, year, metric_id, 1 as row_count
    from {{ ref('coverage') }}
    where is_below_minimum and portfolio_id in (select own.portfolio_id from own)
),

breaches_due as (
    select portfolio_id, commitment as rule, 1 as row_count, count(*) as date_count
    from {{ ref('sustainable_commitments') }}
    where is_breached and portfolio_id in (select own.portfolio_id from own)
    group by portfolio_id, commitment
    union all
    select portfolio_id, rule, 1, case when rule != 'exclusions' then count(*) end
    from {{ ref('fund_name_checks') }}
    where status = 'breached'
    group by portfolio_id, rule
),

findings_due as (
    select check_name, 1 as row_count, count(*) as check_count from {{ ref('data_checks') }}
    group by check_name
),

settings_due as (
    select name, 1 as row_count from {{ ref('stg_firm__setting_values') }}
)

{{ mart_faults('data_checks', finding, 'checks_due', figure) }}
union all
{{ mart_faults('settings', ['name'], 'settings_due', ['name']) }}
union all
{{ mart_faults(
    'breaches', ['portfolio_id', 'rule', 'subject?', 'first_date'], 'breaches_due', ['portfolio_id', 'rule'],
    sums={'date_count': 'date_count'}
) }}
union all
{{ mart_faults('findings', ['place'], 'findings_due', ['check_name'], sums={'check_count': 'check_count'}) }}
