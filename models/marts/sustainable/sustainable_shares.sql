-- A held fund's reported shares pass every step but the last, since its report does not tell where the rest was lost.
-- Of each position's environmental part, as much is Taxonomy-aligned as its turnover allows.

{% set of_fund = 'else coalesce(funds.promoting_fraction, 0) end' %}
{% set is_reported = 'funds.investee_id is not null' %}
{% set environmental = 'coalesce(screened.environmental_fraction, funds.environmental_fraction, 0)' %}
{% set aligned = 'coalesce(positions.stated_fraction, funds.aligned_fraction, taxonomy.aligned_fraction, 0)' %}
{% set shares = {
    'promotes_share': 'case when screened.promotes_characteristics then 1 ' ~ of_fund,
    'environmental_share': environmental,
    'taxonomy_aligned_share': 'least(' ~ environmental ~ ', positions.owned_fraction * ' ~ aligned ~ ')',
    'social_share': 'coalesce(screened.social_fraction, funds.social_fraction, 0)',
    'unsplit_share': 'coalesce(funds.unsplit_fraction, 0)',
    'assessed_share': 'case when screened.label is not null or ' ~ is_reported ~ ' then 1 else 0 end',
    'promoting_company_share':
        "case when screened.promotes_characteristics and screened.investee_class = 'company' then 1 " ~ of_fund,
    'no_harm_share': 'case when screened.is_counted then 1 ' ~ of_fund,
    'coverage_share':
        "case when screened.quartile is not null or screened.label != 'none' or " ~ is_reported ~ ' then 1 else 0 end',
    'fund_reported_share': 'case when ' ~ is_reported ~ ' then 1 else 0 end',
    'cash_share': "case when positions.investee_class = 'cash' then 1 else 0 end",
    'derivative_share': "case when positions.investee_class = 'derivative' then 1 else 0 end",
    'failing_share':
        "case when screened.reason_code in ('excluded', 'high_esg_risk', 'low_esg_quartile') then 1 else 0 end",
    'no_data_share':
        "case when screened.reason_code in ('no_esg_score', 'no_peer_group') or (screened.label is null and not "
        ~ is_reported ~ " and positions.investee_class not in ('cash', 'derivative')) then 1 else 0 end",
    'held_funds_other_share': 'coalesce(1 - funds.promoting_fraction, 0)',
} %}

with screenings as (
    select * from {{ ref('int_securities_screened') }}
),

turnover as (
    select * from {{ ref('int_investees_aligned') }}
    where kpi = 'turnover' and graph != 'without_sovereigns'
),

summed as (
    select
        positions.portfolio_id,
        positions.as_of_date,
        {% for name, fraction in shares.items() %}
            round({{ exact_sum('positions.net_share * ' ~ fraction) }} / {{ exact_sum('positions.net_share') }}, 12)
                as {{ name }},
        {% endfor %}
        {{ exact_sum('positions.real_net_eur') }} as all_investments_eur
    from {{ ref('int_positions') }} as positions
    {{ join_screening('positions', 'screenings') }}
    left join {{ ref('int_funds_screened') }} as funds on positions.profile_key = funds.profile_key
    left join turnover as taxonomy on positions.profile_key = taxonomy.profile_key
    where positions.basis = 'snapshot'
    group by positions.portfolio_id, positions.as_of_date
)

select
    portfolio_id,
    as_of_date,
    promotes_share,
    round(environmental_share + social_share + unsplit_share, 12) as sustainable_share,
    environmental_share,
    social_share,
    assessed_share,
    promoting_company_share,
    no_harm_share,
    coverage_share,
    all_investments_eur,
    unsplit_share, fund_reported_share, cash_share, derivative_share, no_data_share, failing_share,
    held_funds_other_share, taxonomy_aligned_share,
    round(environmental_share - taxonomy_aligned_share, 12) as other_environmental_share
from summed
