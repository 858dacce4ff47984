{% set snapshot = ['portfolio_id', 'as_of_date'] %}
{% set sampled = is_sampled() %}
{% set minimums = [
    'promoting', 'sustainable', 'environmental', 'social', 'taxonomy', 'taxonomy_ex_sovereigns', 'transitional',
    'enabling'
] %}

with shares_due as (
    select portfolio_id, as_of_date, 1 as row_count from ({{ snapshots_due() }}) as snapshots
),

funnel_due as (
    select portfolio_id, as_of_date, 6 as row_count from shares_due
),

flags_due as (
    select portfolio_id, as_of_date, 1 as row_count, 1 as net_share, promotes_share
    from {{ ref('sustainable_shares') }}
    where promotes_share is not null and {{ sampled }}
),

coverage_due as (
    select portfolio_id, as_of_date, 1 as row_count from {{ ref('sustainable_shares') }}
    where cash_share + derivative_share < 0.999
),

commitments_due as (
    select
        shares_due.portfolio_id,
        shares_due.as_of_date,
        cast(given.minimum_{{ minimums | join(' is not null as int) + cast(given.minimum_') }} is not null as int)
            as row_count
    from shares_due
    inner join {{ ref('stg_firm__commitments') }} as given on shares_due.portfolio_id = given.portfolio_id
    where coalesce(given.valid_from <= shares_due.as_of_date, true)
    qualify
        row_number() over (
            partition by shares_due.portfolio_id, shares_due.as_of_date order by given.valid_from desc nulls last
        ) = 1
)

{{ mart_faults('sustainable_shares', snapshot, 'shares_due', snapshot) }}
union all
{{ mart_faults('sustainable_funnel', snapshot + ['step'], 'funnel_due', snapshot) }}
union all
{{ mart_faults(
    'sustainable_flags', snapshot + ['security_id', 'investee_id'], 'flags_due', snapshot,
    sums={'net_share': 'net_share', 'promotes_share': 'net_share * promoting_fraction'}, where=sampled, is_unique=false
) }}
union all
{{ mart_faults('sustainable_commitments', snapshot + ['commitment'], 'commitments_due', snapshot) }}
union all
{{ mart_faults('sustainable_coverage', snapshot + ['topic', 'kpi?'], 'coverage_due', snapshot) }}
