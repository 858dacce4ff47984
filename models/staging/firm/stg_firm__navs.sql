-- A fund's NAV, or that of its share classes together, whichever was loaded last. Classes in several currencies give
-- none, which leaves the sum of their lines.

with navs as (
    {{ newest('navs') }}
),

summed as (
    select
        portfolio_id,
        as_of_date,
        {{ exact_sum('nav') }} as nav,
        case when min(currency) = max(currency) then min(currency) end as currency,
        max(load_id) as load_id,
        max_by(source_file, load_id) as source_file,
        max_by(source_row, load_id * 1e7 + source_row) as source_row
    from navs
    group by portfolio_id, as_of_date, part is null
),

newest as (
    select * from summed
    qualify row_number() over (partition by portfolio_id, as_of_date order by load_id desc) = 1
)

select * from newest
where currency is not null
