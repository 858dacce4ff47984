-- What the marts of format 1 hold in another shape than today's. They never change, so neither does this file.

alter table marts.carbon_footprint add column is_whole boolean default true;

create or replace view marts.eet_indicators as
with known as (
    select portfolio_id, year, metric_id, coverage_share, eligible_share,
        if(value = 0 and (coverage_share = 0 or eligible_share = 0), null, value) as value
    from marts.pai_statement
)
select portfolio_id, year, metric_id, if(metric_id = 'T1.16.count', ceil(value), value) as value, coverage_share,
    eligible_share
from known
union all
select portfolio_id, year, one.metric_id || '2', one.value + two.value,
    if(one.coverage_share + two.coverage_share is null, null, least(one.coverage_share, two.coverage_share)),
    one.eligible_share
from known as one join known as two using (portfolio_id, year)
where (one.metric_id, two.metric_id) in (('T1.1.scope_1', 'T1.1.scope_2'), ('T2.18.scope_1', 'T2.18.scope_2'));

-- That version knew no share classes, and its EET gave the shares at the year's last quarter-end.
create or replace view marts.eet_products as
with years as (
    select portfolio_id, year, max(quarters) as quarters from marts.pai_statement where portfolio_id != 'ENTITY' group by all
), sizes as (
    select portfolio_id, year, max(as_of_date) as as_of_date,
        round(max_by(all_investments_eur, as_of_date) / nullif(avg(all_investments_eur), 0) - 1, 12) as closing_size_change
    from marts.pai_quarters where metric_id = 'T1.2' group by all
), shares as (
    select portfolio_id, as_of_date, promotes_share, sustainable_share, environmental_share, social_share,
        round(1 - promotes_share, 12) as not_promoting_share,
        round(abs(promotes_share - sustainable_share), 11) as only_promoting_share
    from marts.sustainable_shares where coverage_share > 0 or promotes_share > 0
), minimums as (
    select portfolio_id, as_of_date,
        max(minimum_share) filter (commitment = 'promoting') as minimum_promoting_share,
        max(minimum_share) filter (commitment = 'sustainable') as minimum_sustainable_share,
        max(minimum_share) filter (commitment = 'environmental') as minimum_environmental_share,
        max(minimum_share) filter (commitment = 'social') as minimum_social_share
    from marts.sustainable_commitments group by all
)
select * exclude (isin), coalesce(isin, portfolio_id) as share_class_id,
    if(isin is not null or regexp_full_match(portfolio_id, '[A-Z]{2}[A-Z0-9]{9}[0-9]'), '1', '99') as code_type,
    coalesce(last_day(as_of_date), make_date(year, 12, 31)) as reference_date,
    as_of_date as allocation_date, if(as_of_date is null, null, true) as is_period_complete, false as is_report_published
from years
join (select portfolio_id, name, isin from marts.portfolios) using (portfolio_id)
left join sizes using (portfolio_id, year)
left join (select portfolio_id, as_of_date, nav_eur from marts.carbon_footprint where asset_group = 'total')
    using (portfolio_id, as_of_date)
left join shares using (portfolio_id, as_of_date)
left join minimums using (portfolio_id, as_of_date);
