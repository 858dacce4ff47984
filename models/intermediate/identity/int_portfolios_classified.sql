-- Every portfolio that is listed or has holdings. One that is only named as a benchmark is a benchmark. Managers send
-- each other TPTs, so a portfolio that comes from one is the firm's own only where nothing suggests otherwise.

with listed as (
    select * from {{ ref('stg_firm__portfolios') }}
),

classes as (
    select * from {{ ref('stg_firm__share_classes') }}
),

described as (
    select
        portfolio_id,
        max_by(case when share_class_id = portfolio_id then name end, as_of_date) as name,
        bool_or(share_class_id != portfolio_id) as has_own_id
    from classes
    where not is_listed
    group by portfolio_id
),

loaded as (
    select distinct portfolio_id from {{ ref('stg_firm__holding_parts') }}
),

known as (
    select portfolio_id from listed
    union distinct
    select portfolio_id from loaded
),

benchmarks as (
    select distinct benchmark_id from listed
),

codes as (
    select portfolio_id, portfolio_id as code from described
    union distinct
    select portfolio_id, share_class_id from classes
    union distinct
    select portfolio_id, isin from listed
),

lines as (
    select distinct
        holdings.security_id,
        coalesce(securities.isin, holdings.isin) as isin,
        coalesce(securities.look_through_portfolio_id, holdings.look_through_portfolio_id) as fund_id
    from {{ ref('stg_firm__holdings') }} as holdings
    left join {{ ref('stg_firm__securities') }} as securities
        on upper(holdings.security_id) = upper(securities.security_id)
    where exists (select 1 from described)
),

held_codes as (
    select security_id as code from lines
    union distinct
    select isin from lines
    union distinct
    select fund_id from lines
),

held as (
    select distinct codes.portfolio_id
    from codes
    inner join held_codes on upper(codes.code) = upper(held_codes.code)
),

stated as (
    select
        known.portfolio_id,
        coalesce(listed.name, described.name, known.portfolio_id) as name,
        coalesce(listed.kind, case when benchmarks.benchmark_id is not null then 'benchmark' end) as stated_kind,
        listed.benchmark_id,
        listed.isin,
        listed.closed_on,
        listed.sfdr_article,
        coalesce(listed.year_end_month, 12) as year_end_month,
        listed.lei,
        listed.portfolio_id is not null as is_listed,
        described.portfolio_id is not null as is_from_tpt,
        listed.portfolio_id is not null or described.has_own_id as is_named_by_firm,
        held.portfolio_id is not null as is_held
    from known
    left join listed on known.portfolio_id = listed.portfolio_id
    left join described on known.portfolio_id = described.portfolio_id
    left join held on known.portfolio_id = held.portfolio_id
    left join benchmarks on known.portfolio_id = benchmarks.benchmark_id
),

other_books as (
    select count(*) > 0 as has_other_books
    from stated
    where stated_kind in ('fund', 'mandate') or (stated_kind is null and not is_from_tpt)
),

judged as (
    select
        stated.*,
        stated.stated_kind is null and stated.is_from_tpt
        and (stated.is_held or (other_books.has_other_books and not stated.is_named_by_firm)) as is_assumed_external
    from stated
    cross join other_books
)

select
    portfolio_id,
    name,
    coalesce(stated_kind, case when is_assumed_external then 'external' else 'fund' end) as kind,
    benchmark_id,
    isin,
    closed_on,
    sfdr_article,
    year_end_month,
    lei,
    is_listed,
    is_assumed_external,
    coalesce(stated_kind in ('fund', 'mandate'), not is_assumed_external) as is_own
from judged
