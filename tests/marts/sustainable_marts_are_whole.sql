{% set snapshot = ['portfolio_id', 'as_of_date'] %}
{% set sampled = is_sampled() %}
{% set minimums = [
    'promoting', 'sustainable', 'environmental', 'social', 'taxonomy', 'taxonomy_ex_sovereigns', 'transitional',
    'enabling'
] %}

{% set minimum_count = 'cast(given.minimum_' ~ minimums | join(' is not null as int)\n        + cast(given.minimum_')
    ~ ' is not null as int)' %}

with shares_due as (
    select portfolio_id, as_of_date, 1 as row_count from ({{ snapshots_due() }}) as snapshots
),

funnel_due as (
    select portfolio_id, as_of_date, 6 as row_count from shares_due
),

-- A security that a portfolio's lines describe in two ways has one row of flags, which need not add up to the lines.
descriptions as (
    select portfolio_id, as_of_date
    from {{ ref('positions') }}
    where {{ sampled }}
    group by portfolio_id, as_of_date, security_id
    having count(distinct {{ key_of('asset_class', 'investee_id', 'investee_class', 'bond_label') }}) > 1
),

described_twice as (
    select distinct portfolio_id as holder_id, as_of_date as held_on from descriptions
),

flags_due as (
    select
        shares.portfolio_id, shares.as_of_date, 1 as row_count, 1 as net_share,
        case when described_twice.holder_id is null then shares.promotes_share end as promotes_share
    from {{ ref('sustainable_shares') }} as shares
    left join described_twice
        on shares.portfolio_id = described_twice.holder_id and shares.as_of_date = described_twice.held_on
    where shares.promotes_share is not null and {{ sampled }}
),

coverage_due as (
    select portfolio_id, as_of_date, 1 as row_count from {{ ref('sustainable_shares') }}
    where cash_share + derivative_share < 0.999
),

rules as (
    select
        given.portfolio_id, given.valid_from, given.test, given.rule,
        coalesce(given.investee_class, readings.investee_class) as investee_class
    from {{ ref('stg_firm__policy_rules') }} as given
    inner join {{ ref('stg_catalogue__readings') }} as readings on lower(given.field) = lower(readings.field)
),

rules_in_force as (
    select shares_due.portfolio_id, shares_due.as_of_date, rules.test, lower(rules.rule) as rule, rules.investee_class
    from shares_due
    inner join rules on coalesce(rules.portfolio_id, 'ENTITY') in (shares_due.portfolio_id, 'ENTITY')
    where coalesce(rules.valid_from <= shares_due.as_of_date, true)
    qualify
        rank() over (
            partition by shares_due.portfolio_id, shares_due.as_of_date, rules.test, rules.investee_class
            order by coalesce(rules.portfolio_id, 'ENTITY') = 'ENTITY', rules.valid_from desc nulls last
        ) = 1
),

distinct_rules as (
    select distinct * from rules_in_force
),

flags as (
    select * from {{ ref('sustainable_flags') }}
    where {{ sampled }}
),

results_due as (
    select flags.portfolio_id, flags.as_of_date, 1 as row_count
    from flags
    inner join distinct_rules
        on
            flags.portfolio_id = distinct_rules.portfolio_id and flags.as_of_date = distinct_rules.as_of_date
            and flags.investee_class = distinct_rules.investee_class
),

commitments_due as (
    select
        shares_due.portfolio_id,
        shares_due.as_of_date,
        {{ minimum_count }} as row_count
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
union all
{{ mart_faults(
    'policy_results',
    snapshot + ['security_id', 'investee_id', 'investee_class', 'bond_label', 'rule_file', 'rule_row'],
    'results_due', snapshot, where=sampled
) }}
