{% set figure = ['check_name', 'portfolio_id', 'as_of_date', 'year', 'metric_id'] %}
{% set finding = [
    'check_name', 'severity', 'portfolio_id?', 'as_of_date?', 'year?', 'metric_id?', 'subject?', 'value_eur?',
    'source_file?', 'source_row?', 'message'
] %}

with checks_due as (
    select 'low_coverage' as check_name, portfolio_id, as_of_date, year, metric_id, 1 as row_count
    from {{ ref('coverage') }}
    where
        is_below_minimum
        and portfolio_id in (
            select own.portfolio_id from {{ ref('portfolios') }} as own
            where own.kind in ('fund', 'mandate', 'entity')
        )
),

settings_due as (
    select name, 1 as row_count from {{ ref('stg_firm__setting_values') }}
)

{{ mart_faults('data_checks', finding, 'checks_due', figure) }}
union all
{{ mart_faults('settings', ['name'], 'settings_due', ['name']) }}
