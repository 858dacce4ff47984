{{ config(materialized='view') }}

-- The ESG standing of each investee. Companies rank within their sector and sovereigns within their income block,
-- over everything loaded and not just over what is held.

with investees as (
    select *, investee_class = 'company' as is_company
    from {{ ref('int_investees_enriched') }}
    where investee_class in ('company', 'sovereign') and is_judged
),

scored as (
    select
        *,
        case when is_company then esg_risk_score else country_risk_score end as risk_score,
        case when is_company then esg_risk_score_year_before else country_risk_score_year_before end as earlier_score,
        case when is_company then esg_quartile else country_quartile end as vendor_quartile,
        case when is_company then esg_trend else country_outlook end as vendor_trend,
        case
            when is_company then sector
            when income_group = 'high' then 'High income'
            when income_group != 'high' then 'Other income'
        end as peer_group
    from investees
),

ranked as (
    select
        *,
        rank() over (partition by data_key, data_date, is_company, peer_group order by risk_score nulls last) - 1
            as better_peers,
        count(risk_score) over (partition by data_key, data_date, is_company, peer_group) as peer_count
    from scored
)

select
    *,
    cast(coalesce(
        vendor_quartile,
        case when risk_score is not null and peer_group is not null then 1 + floor(4e0 * better_peers / peer_count) end
    ) as int) as quartile,
    coalesce(vendor_trend, case
        when risk_score < earlier_score then 'positive'
        when risk_score > earlier_score then 'negative'
        when risk_score = earlier_score then 'neutral'
    end) as trend
from ranked
