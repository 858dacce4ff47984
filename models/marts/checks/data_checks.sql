{% set finding_key = key_of(
    'dated.check_name', 'dated.portfolio_id', 'dated.as_of_date', 'dated.year', 'dated.metric_id', 'dated.subject'
) %}

with findings as (
    {% for model in [
        'int_input_errors', 'int_findings_deliveries', 'int_findings_inputs', 'int_findings_holdings',
        'int_findings_references',
        'int_findings_entity', 'int_findings_policies', 'int_findings_positions', 'int_findings_valuation',
        'int_findings_estimates', 'int_findings_targets',
        'int_findings_evidence', 'int_findings_sbti',
        'int_findings_commitments',
        'int_findings_share_classes', 'int_findings_figures', 'int_findings_periods', 'int_findings_disclosures'
    ] %}
        select * from {{ ref(model) }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
    union all
    select
        check_name, severity, portfolio_id, as_of_date, year, metric_id, subject, value_eur, source_file, source_row,
        message
    from {{ ref('int_rule_errors') }}
),

dated as (
    select distinct
        check_name, severity, portfolio_id, as_of_date,
        coalesce(year, cast(year(as_of_date) as int)) as year,
        metric_id, subject, value_eur, source_file, source_row, message
    from findings
),

subjects as (
    select distinct check_name, portfolio_id, as_of_date, year, metric_id, subject
    from dated
    where severity != 'error'
),

latest as (
    select max(as_of_date) as as_of_date from {{ ref('stg_firm__holding_parts') }}
),

waived as (
    select
        {{ finding_key }} as finding_key,
        min(waivers.reason) as reason
    from subjects as dated
    inner join {{ ref('stg_firm__waivers') }} as waivers on dated.check_name = waivers.check_name
    cross join latest
    where
        (waivers.portfolio_id is null or waivers.portfolio_id = dated.portfolio_id)
        and (waivers.subject is null or waivers.subject = dated.subject)
        -- A finding about no year in particular is met by a waiver for any.
        and coalesce(waivers.year = dated.year, true)
        -- A build has no clock. A finding without a date is as of its year's end, or of the latest holdings.
        and coalesce(
            coalesce(dated.as_of_date, least(make_date(dated.year, 12, 31), latest.as_of_date)) <= waivers.valid_until,
            true
        )
        -- A waiver for an indicator covers its parts.
        and (waivers.metric_id is null or dated.metric_id || '.' like waivers.metric_id || '.%')
    group by {{ finding_key }}
)

select dated.*, waived.reason is not null as is_waived, waived.reason as waiver_reason
from dated
left join waived on {{ finding_key }} = waived.finding_key
