-- A fund may count only what it can show. But where too much data is missing, and what is unknown could fill the gap, a
-- shortfall is no known breach.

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
        ex_sovereigns.investments_share as ex_sovereigns_share,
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
            {{ 'ex_sovereigns_share' if share.startswith('ex_') else '1e0' }} as whole_share,
            {{ commitment }}_whole_eur as whole_eur
        from paired
        where minimum_{{ commitment }} is not null
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

doubted as (
    select
        compared.*,
        round(coalesce(compared.actual_share, 0) - compared.minimum_share, 10) as headroom_share,
        -- ESG ratings alone cannot make an investment sustainable.
        coalesce(
            coverage.is_below_minimum or (
                compared.commitment in ('sustainable', 'environmental', 'social') and compared.actual_share = 0
                and doubts.may_be_sustainable_share > 1 - coverage.minimum_coverage
            ),
            false
        ) as is_thinly_covered,
        coalesce(case
            when compared.kpi is not null then coverage.uncovered_share / nullif(compared.whole_share, 0)
            when compared.commitment = 'promoting' then doubts.may_promote_share
            else doubts.may_be_sustainable_share
        end, 0) as unknown_share
    from compared
    left join {{ ref('sustainable_coverage') }} as coverage
        on
            compared.portfolio_id = coverage.portfolio_id and compared.as_of_date = coverage.as_of_date
            and coalesce(compared.kpi, 'esg') = coalesce(coverage.kpi, 'esg')
    left join {{ ref('int_shares_doubted') }} as doubts
        on compared.portfolio_id = doubts.portfolio_id and compared.as_of_date = doubts.as_of_date
),

judged as (
    select
        *,
        case
            when actual_share is null then null
            when actual_share > 0 and headroom_share >= 0 then false
            when round(headroom_share + unknown_share, 10) < 0 then true
            when unknown_share > 0 and is_thinly_covered then null
            else headroom_share < 0
        end as is_breached
    from doubted
),

shown as (
    select *, is_breached is not null or actual_share > 0 as is_known from judged
)

select
    portfolio_id, as_of_date, commitment, minimum_share,
    case when is_known then actual_share end as actual_share,
    case when is_known then headroom_share end as headroom_share,
    case when is_known then headroom_share * whole_eur end as headroom_eur,
    is_breached, kpi, unknown_share
from shown
