{{ config(materialized='table') }}

-- A fund's share classes add up. They replace an earlier load of the whole fund, and a later one replaces them.

with lines as (
    {{ active('holdings') }}
),

loaded as (
    select distinct portfolio_id, as_of_date, part, load_id from lines
),

listed as (
    select upper(portfolio_id) as code, min(portfolio_id) as portfolio_id
    from ({{ active('portfolios') }}) as portfolios
    group by upper(portfolio_id)
),

-- Ids that differ only in case are one, spelt as the portfolios file has it.
spelt as (
    select
        loaded.as_of_date, loaded.part, loaded.load_id,
        coalesce(listed.portfolio_id, min(loaded.portfolio_id) over (partition by upper(loaded.portfolio_id)))
            as portfolio_id
    from loaded
    left join listed on upper(loaded.portfolio_id) = listed.code
),

parts as (
    select portfolio_id, as_of_date, part, max(load_id) as load_id
    from spelt
    group by portfolio_id, as_of_date, part
),

compared as (
    select
        *,
        max(case when part is null then load_id end) over (partition by portfolio_id, as_of_date) as whole_load_id,
        max(case when part like 'share class %' then load_id end) over (partition by portfolio_id, as_of_date)
            as class_load_id
    from parts
)

select
    portfolio_id,
    as_of_date,
    part,
    load_id,
    {{ key_of('load_id', 'upper(portfolio_id)', 'as_of_date', 'part') }} as part_key
from compared
where
    load_id >= coalesce(
        case when part is null then class_load_id when part like 'share class %' then whole_load_id end, load_id
    )
