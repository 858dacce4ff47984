with findings as (
    {% for model in [
        'int_input_errors', 'int_findings_deliveries', 'int_findings_inputs', 'int_findings_holdings',
        'int_findings_positions', 'figure_findings'
    ] %}
        select * from {{ ref(model) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

dated as (
    select distinct
        check_name, severity, portfolio_id, as_of_date,
        coalesce(year, cast(year(as_of_date) as int)) as year,
        metric_id, subject, value_eur, source_file, source_row, message
    from findings
),

waived as (
    select {{ key_of_row('dated') }} as finding_key, min(waivers.reason) as reason
    from dated
    inner join ({{ active('waivers') }}) as waivers on dated.check_name = waivers.check_name
    where
        dated.severity != 'error'
        and (waivers.portfolio_id is null or waivers.portfolio_id = dated.portfolio_id)
        and (waivers.subject is null or waivers.subject = dated.subject)
        -- A finding about no year in particular is met by a waiver for any.
        and coalesce(waivers.year = dated.year, true)
        -- A waiver for an indicator covers its parts.
        and (waivers.metric_id is null or dated.metric_id || '.' like waivers.metric_id || '.%')
    group by {{ key_of_row('dated') }}
)

select dated.*, waived.reason is not null as is_waived, waived.reason as waiver_reason
from dated
left join waived on {{ key_of_row('dated') }} = waived.finding_key
