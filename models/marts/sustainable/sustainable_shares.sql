{{ config(materialized=by_date(), pre_hook="{{ delete_stale('as_of_date', 'policy') }}") }}

{% set shares = {
    'promotes_share': 'case when screened.promotes_characteristics then 1 else 0 end',
    'environmental_share': 'coalesce(screened.environmental_fraction, 0)',
    'social_share': 'coalesce(screened.social_fraction, 0)',
    'assessed_share': 'case when screened.label is not null then 1 else 0 end',
    'promoting_company_share':
        "case when screened.promotes_characteristics and screened.investee_class = 'company' then 1 else 0 end",
    'no_harm_share': 'case when screened.is_counted then 1 else 0 end',
    'coverage_share': "case when screened.quartile is not null or screened.label != 'none' then 1 else 0 end",
} %}

with screened as (
    select * from {{ ref('int_securities_screened') }}
    where {{ is_stale('as_of_date', 'policy') }}
),

summed as (
    select
        positions.portfolio_id,
        positions.as_of_date,
        {% for name, fraction in shares.items() %}
            round({{ exact_sum('positions.net_share * ' ~ fraction) }} / {{ exact_sum('positions.net_share') }}, 12)
                as {{ name }},
        {% endfor %}
        {{ exact_sum('positions.net_value_eur') }} as all_investments_eur
    from {{ ref('positions') }} as positions
    left join screened
        on
            positions.as_of_date = screened.as_of_date and positions.investee_id = screened.investee_id
            and positions.investee_class = screened.investee_class and {{ label_of('positions') }} = screened.label
    where {{ is_stale('positions.as_of_date', 'policy') }}
    group by positions.portfolio_id, positions.as_of_date
)

select
    portfolio_id,
    as_of_date,
    promotes_share,
    round(environmental_share + social_share, 12) as sustainable_share,
    environmental_share,
    social_share,
    assessed_share,
    promoting_company_share,
    no_harm_share,
    coverage_share,
    all_investments_eur
from summed
