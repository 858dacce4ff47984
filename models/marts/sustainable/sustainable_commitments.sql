{% set shares = {
    'promoting': ('shares.promotes_share', 'shares.all_investments_eur'),
    'sustainable': ('shares.sustainable_share', 'shares.all_investments_eur'),
    'environmental': ('shares.environmental_share', 'shares.all_investments_eur'),
    'social': ('shares.social_share', 'shares.all_investments_eur'),
    'taxonomy': ('aligned.aligned_share', 'aligned.investments_eur'),
    'taxonomy_ex_sovereigns': ('ex_sovereigns.aligned_share', 'ex_sovereigns.investments_eur'),
    'transitional': ('aligned.transitional_share', 'aligned.investments_eur'),
    'enabling': ('aligned.enabling_share', 'aligned.investments_eur'),
} %}

with in_force as (
    select commitments.*, shares.as_of_date, coalesce(commitments.taxonomy_kpi, 'turnover') as kpi
    from {{ ref('sustainable_shares') }} as shares
    inner join {{ ref('stg_firm__commitments') }} as commitments
        on
            shares.portfolio_id = commitments.portfolio_id
            and shares.as_of_date >= coalesce(commitments.valid_from, shares.as_of_date)
    qualify
        row_number() over (
            partition by shares.portfolio_id, shares.as_of_date order by commitments.valid_from desc nulls last
        ) = 1
),

paired as (
    select
        {% for commitment, (share, whole) in shares.items() %}
            {{ share }} as actual_{{ commitment }},
            {{ whole }} as {{ commitment }}_whole_eur,
        {% endfor %}
        in_force.*
    from in_force
    inner join {{ ref('sustainable_shares') }} as shares
        on in_force.portfolio_id = shares.portfolio_id and in_force.as_of_date = shares.as_of_date
    left join {{ ref('taxonomy_alignment') }} as aligned
        on
            in_force.portfolio_id = aligned.portfolio_id and in_force.as_of_date = aligned.as_of_date
            and in_force.kpi = aligned.kpi and aligned.includes_sovereigns
    left join {{ ref('taxonomy_alignment') }} as ex_sovereigns
        on
            in_force.portfolio_id = ex_sovereigns.portfolio_id and in_force.as_of_date = ex_sovereigns.as_of_date
            and in_force.kpi = ex_sovereigns.kpi and not ex_sovereigns.includes_sovereigns
),

compared as (
    {% for commitment, (share, whole) in shares.items() %}
        select
            portfolio_id,
            as_of_date,
            '{{ commitment }}' as commitment,
            {{ 'cast(null as string)' if share.startswith('shares') else 'paired.kpi' }} as kpi,
            minimum_{{ commitment }} as minimum_share,
            actual_{{ commitment }} as actual_share,
            round(actual_{{ commitment }} - minimum_{{ commitment }}, 10) as headroom_share,
            {{ commitment }}_whole_eur as whole_eur
        from paired
        where minimum_{{ commitment }} is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    portfolio_id, as_of_date, commitment, minimum_share, actual_share, headroom_share,
    headroom_share * whole_eur as headroom_eur,
    headroom_share < 0 as is_breached,
    kpi
from compared
