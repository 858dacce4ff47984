{{ config(materialized='view') }}

-- What was wrong with the files as delivered.

with delivered_columns as (
    select * from {{ ref('stg_extracts__columns') }}
),

column_names as (
    select distinct column_key, column_name, source_file from delivered_columns
),

companions as (
    select load_id, column_name || '_year' as column_name from delivered_columns
    where field is not null
    union all
    select load_id, column_name || '_source' from delivered_columns
    where field is not null
    union all
    select load_id, date_column from delivered_columns
    union all
    select load_id, quality_column from delivered_columns
),

faults as (
    select column_key, field, source_row, problem, problem_text
    from {{ ref('stg_extracts__values') }}
    where problem is not null
    union all
    select column_key, field, source_row, 'unknown_quality_word', unknown_quality_word
    from {{ ref('stg_extracts__values') }}
    where unknown_quality_word is not null
),

faults_by_column as (
    select
        column_names.source_file, column_names.column_name, faults.field, faults.problem,
        cast(count(*) as string) as cell_count,
        min(faults.source_row) as source_row,
        substr({{ listed('faults.problem_text') }}, 1, 120) as examples
    from faults
    inner join column_names on faults.column_key = column_names.column_key
    group by column_names.source_file, column_names.column_name, faults.field, faults.problem
),

findings as (
    select check_name, severity, subject, source_file, source_row, message
    from ({{ active('load_findings') }}) as noticed
    union all
    select 'delivery_check_failed', 'warning', column_name, source_file, null, message
    from ({{ active('delivery_checks') }}) as checked
    -- Values out of range are reported below, with their rows.
    where not is_success and expectation not in ('values_out_of_range', 'share_out_of_range')
    union all
    select
        'unmapped_column',
        case when unmapped.source = 'plain' then 'warning' else 'info' end,
        unmapped.column_name, unmapped.source_file, null,
        'Column ' || unmapped.column_name || ' is not used, because it maps to no field. '
        || 'Correct its name, or map it (to ignore, if need be) in a vendor_mappings file.'
    from delivered_columns as unmapped
    anti join companions
        on
            unmapped.load_id = companions.load_id
            and companions.column_name in (unmapped.column_name, unmapped.column_code)
    where unmapped.type is null and unmapped.column_name != 'data_quality'
    union all
    select
        problem, 'warning', column_name, source_file, source_row,
        cell_count || ' cells of column ' || column_name || ' (' || examples || ') ' || case problem
            when 'unknown_code_word' then 'are not understood, and count as unknown. Add them to a code_words file.'
            when 'unknown_quality_word' then 'have a quality that is not understood. Add it to a code_words file.'
            when 'value_out_of_range' then 'are impossible for ' || field || ', and count as unknown. Check the unit.'
            when 'currency_missing' then 'are amounts without a currency, and count as unknown. Add a currency column.'
            else 'may have lost a leading zero, and count as unknown. Write NACE codes with the point, as 06.10.'
        end
    from faults_by_column
    union all
    select
        'conflicting_values', 'warning', names.investee_id, loads.source_file, facts.source_row,
        'Rows that were loaded together disagree on ' || facts.field || ' of ' || names.investee_name || ' at '
        || cast(facts.fact_date as string)
        || ', so none of them is used. Remove the wrong row, here or in another file.'
    from {{ ref('int_facts_delivered') }} as facts
    inner join {{ ref('int_investees_named') }} as names on facts.investee_key = names.investee_key
    inner join {{ source('raw', 'loads') }} as loads on facts.load_id = loads.load_id
    where facts.is_conflicting
    union all
    select
        'identifier_shared', 'info', identifiers.id_value, null, null,
        identifiers.id_value || ' belongs to several issuers (' || {{ listed('parties.issuer_id') }}
        || '), so it may match none of them. Give the issuer_id in a securities file.'
    from {{ ref('int_parties_identified') }} as identifiers
    inner join {{ ref('int_parties_resolved') }} as parties on identifiers.party_id = parties.party_id
    where identifiers.id_type in ('isin', 'lei') and parties.is_in_data
    group by identifiers.id_type, identifiers.id_value
    having min(parties.issuer_id) != max(parties.issuer_id)
)

select {{ finding(
    'check_name', 'severity', 'message', subject='subject', source_file='source_file', source_row='source_row'
) }}
from findings
