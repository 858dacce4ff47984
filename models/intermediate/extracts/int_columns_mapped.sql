-- Each delivered column with what its mapping says. A column without a mapping has no field.

with vendor_mappings as (
    {{ overridden(
        'vendor_mappings',
        'source, ' ~ column_key('column_name'),
        'source, column_name, field, scale, shift, currency, code_list, date_column, quality_column, quality,'
        ~ ' precedence'
    ) }}
),

fields as (
    select * from {{ ref('stg_catalogue__fields') }}
),

mappings as (
    select
        source,
        {{ column_key('column_name') }} as column_name,
        field, scale, shift, currency, code_list,
        {{ column_key('date_column') }} as date_column,
        {{ column_key('quality_column') }} as quality_column,
        quality, precedence,
        1 as mapping_rank
    from vendor_mappings
    union all
    select
        'plain' as source,
        field as column_name,
        field,
        null as scale, null as shift, null as currency, null as code_list, null as date_column,
        'data_quality' as quality_column,
        null as quality, null as precedence,
        2 as mapping_rank
    from fields
),

distinct_columns as (
    select distinct load_id, source_file, source, subject, column_key, column_name, column_code
    from {{ ref('stg_extracts__cells') }}
),

delivered as (
    select
        *,
        regexp_extract(column_name, '^(.+)_fy([0-9]{2}|[0-9]{4})$', 1) as undated_name,
        try_cast(regexp_extract(column_name, '_fy([0-9]{2}|[0-9]{4})$', 1) as int) as fiscal_year
    from distinct_columns
),

candidates as (
    select column_key, source, column_code as mapped_name, 1 as name_rank from delivered
    union all
    select column_key, source, column_name as mapped_name, 2 as name_rank from delivered
    union all
    select column_key, source, undated_name as mapped_name, 3 as name_rank from delivered
),

matched as (
    select mappings.*, candidates.column_key, candidates.name_rank
    from candidates
    inner join mappings on candidates.source = mappings.source and candidates.mapped_name = mappings.column_name
    qualify rank() over (partition by candidates.column_key order by candidates.name_rank, mappings.mapping_rank) = 1
)

select
    delivered.load_id,
    delivered.source_file,
    delivered.source,
    delivered.subject,
    delivered.column_key,
    delivered.column_name,
    delivered.column_code,
    matched.field,
    case when matched.field = 'nace_class' then 'text' else fields.type end as type,
    fields.minimum,
    fields.maximum,
    coalesce(matched.scale, 1) as scale,
    coalesce(matched.shift, 0) as shift,
    coalesce(fields.currency, matched.currency) as currency,
    coalesce(matched.code_list, fields.code_list) as code_list,
    matched.quality,
    coalesce(matched.precedence, 1) as precedence,
    case
        when matched.name_rank = 3 and delivered.fiscal_year < 100 then make_date(2000 + delivered.fiscal_year, 12, 31)
        when matched.name_rank = 3 then make_date(delivered.fiscal_year, 12, 31)
    end as fixed_date,
    -- The mapping's companions describe the current figure, not those of the columns for earlier years.
    case when matched.name_rank < 3 then matched.date_column end as date_column,
    case when matched.name_rank < 3 then matched.quality_column end as quality_column
from delivered
left join matched on delivered.column_key = matched.column_key
left join fields on matched.field = fields.field
