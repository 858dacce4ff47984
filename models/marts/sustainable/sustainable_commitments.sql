{% set shares = {
    'promoting': 'promotes_share', 'sustainable': 'sustainable_share', 'environmental': 'environmental_share',
    'social': 'social_share'
} %}

with in_force as (
    select
        shares.*, commitments.minimum_promoting, commitments.minimum_sustainable, commitments.minimum_environmental,
        commitments.minimum_social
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

compared as (
    {% for commitment, share in shares.items() %}
        select
            portfolio_id,
            as_of_date,
            '{{ commitment }}' as commitment,
            minimum_{{ commitment }} as minimum_share,
            {{ share }} as actual_share,
            round({{ share }} - minimum_{{ commitment }}, 10) as headroom_share,
            all_investments_eur
        from in_force
        where minimum_{{ commitment }} is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
)

select
    portfolio_id, as_of_date, commitment, minimum_share, actual_share, headroom_share,
    headroom_share * all_investments_eur as headroom_eur,
    headroom_share < 0 as is_breached
from compared
