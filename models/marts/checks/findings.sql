-- One thing to mend is one check on one subject, at whatever portfolios, dates and metrics it shows. A breach is each
-- fund's own. Where a check has more than five subjects, all but the three largest are one thing.

{% set fund = "case when check_name like '%breached' then portfolio_id end" %}
{% set thing = 'check_name, severity, is_waived, fund_id, subject' %}
{% set check = 'partition by check_name, severity, is_waived' %}
{#- A message ends with its remedy, which starts with an order or a condition. #}
{% set orders = (
    'add|check|choose|confirm|correct|delete|give|if|keep|list|load|map|name|remove|run|say|set|state|to|use|write'
) %}

with checks as (
    select
        *,
        {{ fund }} as fund_id,
        {{ key_of('check_name', 'severity', 'is_waived', 'subject', fund) }} as subject_key
    from {{ ref('data_checks') }}
),

subjects as (
    select subject_key, {{ thing }}, max(value_eur) as value_eur
    from checks
    group by subject_key, {{ thing }}
),

things as (
    select
        subject_key,
        case
            when
                fund_id is null and count(*) over ({{ check }}) > 5
                and row_number() over ({{ check }} order by value_eur desc nulls last, subject nulls first)
                > if(severity = 'info', 0, 3)
                then {{ key_of('check_name', 'severity', 'is_waived') }}
            else subject_key
        end as thing_key
    from subjects
),

grouped as (
    select checks.*, things.thing_key
    from checks
    inner join things on checks.subject_key = things.subject_key
),

-- The same money shows at each date, in each metric, and again in ENTITY.
amounts as (
    select
        thing_key,
        coalesce(
            {{ exact_sum("case when portfolio_id = 'ENTITY' then value_eur end") }}, {{ exact_sum('value_eur') }}
        ) as value_eur
    from grouped
    group by thing_key, as_of_date, year, metric_id
),

valued as (
    select thing_key, max(value_eur) as value_eur from amounts
    group by thing_key
),

summed as (
    select
        thing_key,
        count(*) as check_count,
        count(distinct subject) as subject_count,
        count(distinct subject_key) = 1 as has_one_subject,
        nullif({{ listed('portfolio_id') }}, '') as portfolio_ids,
        nullif({{ listed('metric_id') }}, '') as metric_ids,
        min(as_of_date) as first_date,
        max(as_of_date) as last_date,
        min(year) as first_year,
        max(year) as last_year
    from grouped
    group by thing_key
),

largest as (
    select *, regexp_extract(message, '(?i)[.;:] (((?:{{ orders }}) |marts[.]|`sfdr ).*)$', 1) as remedy
    from grouped
    qualify
        row_number() over (
            partition by thing_key
            order by
                value_eur desc nulls last, as_of_date desc nulls last, year desc nulls last, message,
                portfolio_id nulls last, subject nulls last, source_file nulls last, source_row nulls last
        ) = 1
),

securities as (
    select * from {{ ref('securities') }}
),

isins as (
    select investee_id, coalesce(min(case when asset_class = 'equity' then isin end), min(isin)) as isin
    from securities
    group by investee_id
),

approvals as (
    select
        check_name, reason,
        nullif({{ listed('approved_by') }}, '') as approved_by,
        case when count(valid_until) = count(*) then max(valid_until) end as valid_until
    from {{ ref('stg_firm__waivers') }}
    group by check_name, reason
),

described as (
    select
        largest.check_name, largest.severity,
        case when summed.has_one_subject then largest.subject end as subject,
        investees.investee_id,
        investees.name as issuer_name,
        case when investees.investee_id is not null then coalesce(securities.isin, isins.isin) end as isin,
        investees.lei, summed.check_count, summed.subject_count, valued.value_eur, summed.portfolio_ids,
        summed.metric_ids, summed.first_date, summed.last_date, summed.first_year, summed.last_year, largest.message,
        case
            when largest.fund_id is not null
                then 'Bring the fund back within the rule, or waive it with a reason. marts.breaches has the cause.'
            when largest.remedy like 'marts.%' then largest.remedy
            when largest.remedy != '' then upper(substr(largest.remedy, 1, 1)) || substr(largest.remedy, 2)
            when largest.severity = 'info' then 'Nothing, if this is as you expect.'
            else 'Correct the input that the message names, or waive it with a reason.'
        end || if(summed.has_one_subject, '', ' `sfdr findings --check ' || largest.check_name || '` lists each.')
            as remedy,
        largest.source_file, largest.source_row, largest.is_waived, largest.waiver_reason, approvals.approved_by,
        approvals.valid_until as waived_until
    from largest
    inner join summed on largest.thing_key = summed.thing_key
    inner join valued on largest.thing_key = valued.thing_key
    -- A subject that is only an example of many lines names no issuer.
    left join securities
        on
            summed.has_one_subject and largest.subject = securities.security_id
            and (largest.message like '1 %' or instr(largest.message, 'such as ' || largest.subject) = 0)
    left join {{ ref('investees') }} as investees
        on summed.has_one_subject and coalesce(securities.investee_id, largest.subject) = investees.investee_id
    left join isins on investees.investee_id = isins.investee_id
    left join approvals on largest.check_name = approvals.check_name and largest.waiver_reason = approvals.reason
)

select
    cast(row_number() over (
        order by
            is_waived, severity = 'info', severity, value_eur desc nulls last, check_name, subject nulls last,
            subject_count, portfolio_ids nulls last
    ) as int) as place,
    *
from described
