-- A figure's companions are the columns beside it that give its date or its quality. Its own are found by their
-- endings (<column>_year); the named ones are those of its mapping, where "a or b" means the first that the file has.

with delivered as (
    select * from {{ ref('int_columns_mapped') }}
),

figures as (
    select
        *,
        -- Vendors date X_VALUE and X_RECENT by X_YEAR.
        case when source != 'plain' then {{ replace_all('column_name', '_(value|recent)$', '') }} end as stem,
        '_or_' || date_column || '_or_' as date_columns
    from delivered
    where type != 'key'
),

pairs as (
    select
        figures.column_key,
        figures.field,
        other.column_key as other_key,
        case other.column_name when figures.column_name || '_year' then 1 when figures.stem || '_year' then 2 end
            as own_date_rank,
        coalesce(
            nullif(instr(figures.date_columns, '_or_' || other.column_name || '_or_'), 0),
            nullif(instr(figures.date_columns, '_or_' || other.column_code || '_or_'), 0)
        ) as named_date_rank,
        case
            when
                figures.source = 'msci'
                and other.column_name in (figures.column_name || '_key', figures.stem || '_key') then 1
            when other.column_name = figures.column_name || '_source' then 2
        end as own_quality_rank,
        case when figures.quality_column in (other.column_name, other.column_code) then 1 end as named_quality_rank
    from figures
    inner join delivered as other on figures.load_id = other.load_id
)

select
    column_key,
    field,
    min_by(other_key, own_date_rank) as own_date_key,
    min_by(other_key, named_date_rank) as named_date_key,
    min_by(other_key, own_quality_rank) as own_quality_key,
    min_by(other_key, named_quality_rank) as named_quality_key
from pairs
group by column_key, field
