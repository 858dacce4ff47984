{{ config(materialized='view') }}

{% set steps = [
    ('all', 'All investments', '1e0'),
    ('assessed', 'Companies, sovereigns and funds that report', 'assessed_share'),
    ('promotes', 'Promotes characteristics', 'promotes_share'),
    ('companies', 'Not public debt', 'promoting_company_share'),
    ('no_harm', 'No significant harm, good governance', 'no_harm_share'),
    ('sustainable', 'Contributes to an objective', 'sustainable_share'),
] %}

with steps as (
    {% for step, description, share in steps %}
        select
            portfolio_id,
            as_of_date,
            all_investments_eur,
            {{ loop.index }} as step_number,
            '{{ step }}' as step,
            '{{ description }}' as description,
            {{ share }} as remaining_share,
            round({{ loop.previtem[2] if not loop.first else share }} - {{ share }}, 10) as lost_share
        from {{ ref('sustainable_shares') }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    portfolio_id, as_of_date, step_number, step, description, remaining_share, lost_share,
    remaining_share * all_investments_eur as remaining_eur,
    lost_share * all_investments_eur as lost_eur
from steps
