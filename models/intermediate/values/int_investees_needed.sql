-- Whose data each date needs: the investees held, every peer against which they are ranked, and the countries that a
-- held fund may list.

with snapshots as (
    select * from {{ ref('int_snapshots') }}
),

holders as (
    select distinct snapshots.data_key, snapshots.data_date, paths.holder_id, paths.holder_date
    from snapshots
    inner join {{ ref('int_paths_walked') }} as paths
        on snapshots.portfolio_id = paths.portfolio_id and snapshots.as_of_date = paths.as_of_date
    where paths.status = 'held'
),

lines as (
    select distinct holders.data_key, holders.data_date, holdings.security_key
    from {{ ref('int_holdings_valued') }} as holdings
    inner join holders on holdings.portfolio_id = holders.holder_id and holdings.as_of_date = holders.holder_date
),

issuers as (
    select
        lines.data_key, lines.data_date,
        coalesce(securities.underlying_key, securities.investee_key) as investee_key,
        case when securities.underlying_key is null then securities.investee_class else 'company' end as investee_class
    from lines
    inner join {{ ref('int_securities_resolved') }} as securities on lines.security_key = securities.security_key
    where
        securities.investee_class in ('company', 'sovereign', 'real_estate', 'fund')
        or securities.underlying_key is not null
),

held as (
    select
        issuers.data_key,
        issuers.data_date,
        coalesce(parents.parent_key, issuers.investee_key) as investee_key,
        issuers.investee_class
    from issuers
    left join {{ ref('int_issuers_inheriting') }} as parents
        on
            issuers.data_key = parents.data_key and issuers.investee_key = parents.investee_key
            and issuers.investee_class = 'company'
),

data_dates as (
    select distinct data_key, data_date, basis, is_judged, oldest_fact_date, newest_fact_date from snapshots
),

ranks as (
    select count(*) as field_count from {{ ref('stg_firm__ranked_fields') }}
),

peers as (
    select distinct
        data_dates.data_key,
        data_dates.data_date,
        facts.investee_key,
        case when facts.field = 'sector' then 'company' else 'sovereign' end as investee_class
    from data_dates
    cross join ranks
    inner join {{ ref('int_facts_delivered') }} as facts
        on facts.fact_date between data_dates.oldest_fact_date and data_dates.newest_fact_date
    where
        (data_dates.is_judged and facts.field in ('sector', 'country_risk_score'))
        or facts.field = 'has_social_violations'
        or (data_dates.is_judged and facts.field = 'income_group' and ranks.field_count > 0)
),

needed as (
    select *, true as is_held from held
    union all
    select *, false as is_held from peers
)

select
    needed.data_key,
    data_dates.basis,
    data_dates.is_judged,
    needed.data_date,
    needed.investee_key,
    needed.investee_class,
    {{ key_of('needed.data_key', 'needed.investee_key', 'needed.investee_class') }} as profile_key,
    bool_or(needed.is_held) as is_held
from needed
inner join data_dates on needed.data_key = data_dates.data_key
group by
    needed.data_key, data_dates.basis, data_dates.is_judged, needed.data_date, needed.investee_key,
    needed.investee_class
