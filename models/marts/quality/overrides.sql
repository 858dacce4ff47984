with uses as (
    select * from {{ ref('int_values_chosen') }}
    where source = 'override'
),

first_uses as (
    select uses.load_id, uses.source_row, uses.field, uses.investee_key, uses.replaced_series_key
    from uses
    where uses.replaced_series_key is not null
    qualify
        row_number() over (
            partition by uses.load_id, uses.source_row, uses.field
            order by uses.is_late, uses.data_date, uses.fact_date, uses.replaced_source
        ) = 1
),

replaced as (
    select
        first_uses.load_id, first_uses.source_row, first_uses.field, facts.source, facts.currency, facts.fact_date,
        coalesce(facts.text_value, {{ exact_text('facts.number_value') }}) as value,
        loads.source_file as data_file,
        facts.source_row as data_row
    from first_uses
    inner join {{ ref('int_facts') }} as facts
        on first_uses.investee_key = facts.investee_key and first_uses.replaced_series_key = facts.series_key
    inner join {{ ref('stg_firm__loads') }} as loads on facts.load_id = loads.load_id
),

used as (
    select distinct load_id, source_row from uses
),

latest as (
    select max(as_of_date) as as_of_date from {{ ref('int_snapshots') }}
)

select
    overrides.issuer_id, overrides.isin, overrides.lei, overrides.security_id, overrides.country,
    matched.investee_id, names.investee_name, overrides.field, overrides.value, overrides.currency,
    overrides.valid_from, overrides.valid_until, overrides.reason, overrides.made_by, overrides.approved_by,
    replaced.value as replaced_value,
    replaced.currency as replaced_currency,
    replaced.source as replaced_source,
    replaced.fact_date as replaced_date,
    replaced.data_file as replaced_file,
    replaced.data_row as replaced_row,
    nullif(dated.last_date, date '9999-12-31') as last_date,
    matched.investee_id is not null and latest.as_of_date between dated.first_date and dated.last_date as is_in_force,
    used.load_id is not null as is_used,
    overrides.source_file, overrides.source_row
from {{ ref('stg_firm__overrides') }} as overrides
cross join latest
left join {{ ref('int_overrides_matched') }} as matched
    on overrides.load_id = matched.load_id and overrides.source_row = matched.source_row
left join {{ ref('int_overrides_dated') }} as dated
    on overrides.load_id = dated.load_id and overrides.source_row = dated.source_row
left join {{ ref('int_investees_named') }} as names on matched.investee_key = names.investee_key
left join used on overrides.load_id = used.load_id and overrides.source_row = used.source_row
left join replaced
    on
        overrides.load_id = replaced.load_id and overrides.source_row = replaced.source_row
        and overrides.field = replaced.field
