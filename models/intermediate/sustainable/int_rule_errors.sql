{{ config(post_hook="{{ log_bad_rows() }}") }}

-- Rules and own indicators that cannot be applied. A test on this model stops the build. They stand apart from
-- int_input_errors, which every figure reads, so that a changed rule does not compute the adverse impacts again.

with readings as (
    select * from {{ ref('stg_catalogue__readings') }}
),

faults as (
    select
        'invalid_rule' as check_name, rule as subject, load_id, source_file, source_row, unknown_name, fault,
        'The rule "' || rule || '" cannot be applied. ' as opening
    from {{ ref('int_rules_read') }}
    union all
    select
        'invalid_indicator', own.metric_id, own.load_id, own.source_file, own.source_row,
        case when readings.field is null then own.field end,
        case
            when readings.stored_field is null then own.field || ' is no field of an investee. Name a field.'
            when readings.type not in ('flag', 'number') then own.field || ' is no number or flag. Name one that is.'
            when own.kind = 'count' and readings.type != 'flag' then 'A count needs a flag. For a number use average.'
            when own.kind = 'share' and readings.type != 'flag' and not readings.may_be_fraction
                then 'A share needs a flag, or a field that is a share. For another number use average.'
            when own.kind not like 'owned%' then null
            when readings.investee_class = 'sovereign' then 'Nothing of a country is owned. Use average.'
            when readings.type = 'flag' or readings.unit in ('share', 'score') or readings.ready_field is not null
                then own.field || ' is no amount that can be owned. Use average or share.'
        end,
        'The indicator ' || own.metric_id || ' cannot be computed. '
    from {{ ref('stg_catalogue__own_indicators') }} as own
    left join readings on lower(own.field) = lower(readings.field)
),

nearest as (
    select faults.unknown_name, readings.field
    from faults
    cross join readings
    where faults.unknown_name is not null
    qualify
        row_number() over (
            partition by faults.unknown_name
            order by
                instr(lower(readings.field), lower(faults.unknown_name)) = 0,
                levenshtein(lower(readings.field), lower(faults.unknown_name)), readings.field
        ) = 1
)

select
    faults.load_id,
    {{ finding(
        'faults.check_name', "'error'",
        "faults.opening || coalesce(faults.unknown_name || ' is no field or metric. Did you mean ' || nearest.field"
        ~ " || '? A field of your own needs a row in own_fields.', faults.fault)",
        subject='faults.subject', source_file='faults.source_file', source_row='faults.source_row'
    ) }}
from faults
left join nearest on faults.unknown_name = nearest.unknown_name
where faults.unknown_name is not null or faults.fault is not null
