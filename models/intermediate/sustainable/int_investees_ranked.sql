{{ config(materialized='view') }}

-- The ESG standing of each investee. Companies rank within their sector and sovereigns within their income block,
-- over everything loaded and not just over what is held.

{% set scores = ['esg_risk_score', 'country_risk_score'] %}
{% set earlier_scores = ['esg_risk_score_year_before', 'country_risk_score_year_before'] %}
{% set numbers = scores + [
    'esg_quartile', 'country_quartile', 'controversy_level', 'has_sbti_1_5_target', 'is_access_to_medicine_leader',
    'access_to_medicine_rank', 'violates_global_norms', 'makes_controversial_weapons'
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
        -- A score that is a year old is also the score of a year before, and shows no trend against itself.
        {% for score in scores %}
            {% set earlier = score ~ '_year_before' %}
            case
                when {{ of_field(earlier, 'fact_date') }} < {{ add_months(of_field(score, 'fact_date'), 12) }}
                    then {{ of_field(earlier) }}
            end as {{ earlier }},
        {% endfor %}
        data_key,
        data_date,
        investee_key
    from {{ ref('int_values_chosen') }}
    where field in {{ text_list(numbers + earlier_scores + texts) }}
    group by data_key, data_date, investee_key
),

investees as (
    select
        needed.*,
        {% for field in numbers + earlier_scores + texts %}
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
