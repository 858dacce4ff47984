-- For the days before each split, how many of today's shares one share of that time has become.

with securities as (
    select distinct security_id, isin from {{ ref('int_securities_described') }}
),

splits as (
    select securities.security_id, splits.as_of_date, splits.new_shares_per_old
    from {{ ref('stg_firm__splits') }} as splits
    inner join securities on splits.security_id in (securities.security_id, securities.isin)
    qualify
        row_number() over (
            partition by securities.security_id, splits.as_of_date order by splits.load_id desc, splits.source_row desc
        ) = 1
)

select
    security_id,
    coalesce(lag(as_of_date) over (partition by security_id order by as_of_date), date '0001-01-01') as first_date,
    as_of_date - 1 as last_date,
    exp(sum(ln(new_shares_per_old)) over (partition by security_id order by as_of_date desc)) as new_shares_per_old
from splits
