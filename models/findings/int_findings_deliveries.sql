{{ config(materialized='view') }}

-- What was wrong with the files as delivered.

with delivered_columns as (
    select * from {{ ref('int_columns_mapped') }}
),

column_names as (
    select distinct column_key, column_name, source_file from delivered_columns
),

load_findings as (
    {{ active('load_findings') }}
),

-- What the reader took an unmapped column for, with the row that would map it.
suggestions as (
    select load_id, subject as column_name, max(message) as message
    from load_findings
    where check_name = 'mapping_suggested'
    group by load_id, subject
),

companions as (
    select distinct column_key from {{ ref('int_companions_read') }}
),

unused as (
    select
        unmapped.load_id, unmapped.source_file, unmapped.column_name,
        case when unmapped.source = 'plain' then 'warning' else 'info' end as severity,
        suggestions.message as suggestion,
        count(*) over (partition by unmapped.load_id) > 5 as is_one_of_many
    from delivered_columns as unmapped
    left join suggestions on unmapped.load_id = suggestions.load_id and unmapped.column_name = suggestions.column_name
    anti join companions on unmapped.column_key = companions.column_key
    where unmapped.type is null and unmapped.column_name != 'data_quality'
),

faults as (
    select column_key, field, source_row, problem, problem_text
    from {{ ref('int_cells_checked') }}
    where problem is not null
    union all
    select column_key, field, source_row, 'unknown_quality_word', unknown_quality_word
    from {{ ref('int_cells_checked') }}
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

-- Scores come from 0 to 100, or within a few units of zero. The highest in a file tells which.
score_files as (
    select cells.load_id, cells.field, column_names.source_file, max(cells.number_value) > 5 as is_out_of_100
    from {{ ref('int_cells_checked') }} as cells
    inner join column_names on cells.column_key = column_names.column_key
    where cells.subject = 'country' and cells.field like '%score' and cells.problem is null
    group by cells.load_id, cells.field, column_names.source_file
),

chosen_scores as (
    select distinct load_id, field from {{ ref('int_values_chosen') }}
    where field like '%score'
),

score_scales as (
    select score_files.*
    from score_files
    semi join chosen_scores on score_files.load_id = chosen_scores.load_id and score_files.field = chosen_scores.field
),

findings as (
    select check_name, severity, subject, source_file, source_row, message
    from load_findings
    where check_name != 'mapping_suggested'
    union all
    select 'delivery_check_failed', 'warning', column_name, source_file, null, message
    from ({{ active('delivery_checks') }}) as checked
    -- Values out of range are reported below, with their rows.
    where not is_success and expectation not in ('values_out_of_range', 'share_out_of_range')
    union all
    select
        'unmapped_column', severity, column_name, source_file, null,
        'Column ' || column_name || ' is not used, because it maps to no field. '
        || coalesce(suggestion, 'Correct its name, or map it (to ignore, if need be) in a vendor_mappings file.')
    from unused
    where not is_one_of_many
    union all
    select
        'unmapped_column', severity, null, source_file, null,
        cast(count(*) as string) || ' columns are not used, because they map to no field ('
        || substr({{ listed('column_name') }}, 1, 200) || '). `sfdr load --dry-run` lists them all. '
        || coalesce({{ listed('suggestion') }}, '')
    from unused
    where is_one_of_many
    group by load_id, source_file, severity
    union all
    select
        'score_scales_mixed', 'warning', field, null, null,
        'Countries have their ' || field || ' from files on different scales (' || {{ listed('source_file') }}
        || '), so its average means little. Load all of these countries on one scale.'
    from score_scales
    group by field
    having bool_or(is_out_of_100) and not bool_and(is_out_of_100)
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
