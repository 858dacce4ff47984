{{ config(materialized='ephemeral') }}

-- The quarter-ends of each statement and of the one a year before. Portfolios whose quarters use the same data share a
-- calendar.

with sides as (
    select 'start' as side, 1 as years_later
    union all
    select 'end' as side, 0 as years_later
),

quarters as (
    select
        snapshots.portfolio_id, snapshots.snapshot_key, snapshots.as_of_date, snapshots.data_key, sides.side,
        make_date(year(snapshots.as_of_date) + sides.years_later, 12, 31) as year_end,
        sides.side || '_q' || cast(quarter(snapshots.as_of_date) as string) as quarter_name,
        quarter(snapshots.as_of_date) as quarter_number
    from {{ ref('int_snapshots') }} as snapshots
    cross join sides
    where snapshots.is_in_statement
),

paired as (
    select
        *,
        bit_xor({{ key_of('quarter_name', 'data_key') }}) over (partition by portfolio_id, year_end) as calendar_key,
        min(side) over (partition by portfolio_id, year_end) != max(side) over (partition by portfolio_id, year_end)
            as has_both_years,
        coalesce(
            lag(snapshot_key) over (partition by portfolio_id, year_end, quarter_number order by side),
            lead(snapshot_key) over (partition by portfolio_id, year_end, quarter_number order by side)
        ) as other_key
    from quarters
)

select
    {% for quarter in compared_quarters() %}
        quarter_name = '{{ quarter }}' as is_{{ quarter }},
    {% endfor %}
    portfolio_id, year_end, side, calendar_key, snapshot_key, other_key, as_of_date, data_key
from paired
where has_both_years
