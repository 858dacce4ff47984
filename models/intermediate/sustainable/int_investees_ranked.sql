{{ config(materialized='view') }}

-- The ESG standing of each investee. Companies rank within their sector and sovereigns within their income block,
-- over everything loaded and not just over what is held.

{% set numbers = [
    'esg_risk_score', 'esg_risk_score_year_before', 'esg_quartile', 'country_risk_score',
    'country_risk_score_year_before', 'country_quartile', 'controversy_level', 'has_sbti_1_5_target',
    'is_access_to_medicine_leader', 'access_to_medicine_rank', 'violates_global_norms', 'makes_controversial_weapons'
] %}
{% set texts = [
    'sector', 'income_group', 'esg_trend', 'country_outlook', 'controversy_outlook', 'governance_risk',
    'business_ethics_risk', 'human_capital_risk', 'health_safety_risk'
] %}

with pivoted as (
    select
        {% for field in numbers %}
            {{ of_field(field) }} as {{ field }},
        {% endfor %}
        {% for field in texts %}
            {{ of_field(field, 'text_value') }} as {{ field }},
        {% endfor %}
        data_key,
        data_date,
        investee_key
    from {{ ref('int_values_chosen') }}
    where field in {{ text_list(numbers + texts) }}
    group by data_key, data_date, investee_key
),

investees as (
    select
        needed.*,
        {% for field in numbers + texts %}
            pivoted.{{ field }},
        {% endfor %}
        needed.investee_class = 'company' as is_company
    from {{ ref('int_investees_needed') }} as needed
    left join pivoted
        on
            needed.data_key = pivoted.data_key and needed.data_date = pivoted.data_date
            and needed.investee_key = pivoted.investee_key
    where
        needed.investee_class in ('company', 'sovereign')
        and needed.data_key in (
            select snapshots.data_key from {{ ref('int_snapshots') }} as snapshots
            where snapshots.basis = 'snapshot'
        )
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
