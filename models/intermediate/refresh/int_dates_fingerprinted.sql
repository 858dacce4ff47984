-- A fingerprint of everything that the rows of a date are computed from. Each topic includes the one before it:
-- `holdings`, then `figures`, then `policy` (sustainable investment) and `changes` (which span two dates).

{% set policy_settings = [
    'esg_best_quartile', 'esg_improving_quartile', 'esg_high_risk_score', 'step_1_exclusions', 'failing_risk_level',
    'failing_controversy_level', 'failing_controversy_level_if_negative', 'environmental_revenue_threshold',
    'social_revenue_threshold', 'sustainability_bond_environmental_share', 'access_to_medicine_top_rank'
] %}

with all_facts as (
    select * from {{ ref('int_facts') }}
),

all_prices as (
    select * from {{ ref('int_prices_dated') }}
),

themes as (
    select * from {{ ref('stg_firm__revenue_themes') }}
),

limits as (
    select * from {{ ref('stg_firm__pai_limits') }}
),

valued as (
    select * from {{ ref('int_portfolios_valued') }}
),

paths as (
    select * from {{ ref('int_paths_walked') }}
),

snapshots as (
    select * from {{ ref('int_snapshots') }}
),

contexts as (
    select distinct as_of_date, basis, rate_date, oldest_fact_date, newest_fact_date from snapshots
),

facts as (
    select fact_date, bit_xor({{ key_of_row('all_facts') }}) as fingerprint
    from all_facts
    group by fact_date
),

-- A rate matters to the dates after it: through a stock's rate on the day, or a flow's mean over its year.
rates as (
    select rate_date, bit_xor({{ key_of('currency', 'rate_date', 'per_eur') }}) as fingerprint
    from {{ ref('stg_rates__per_eur') }}
    group by rate_date
),

newest_needs as (
    select
        contexts.as_of_date,
        contexts.basis,
        greatest(max(contexts.rate_date), coalesce(max(facts.fact_date), max(contexts.rate_date))) as last_rate_date,
        bit_xor(facts.fingerprint) as fingerprint
    from contexts
    left join facts on facts.fact_date between contexts.oldest_fact_date and contexts.newest_fact_date
    group by contexts.as_of_date, contexts.basis
),

prices as (
    select evic_date, bit_xor({{ key_of_row('all_prices') }}) as fingerprint
    from all_prices
    group by evic_date
),

rules as (
    select
        case when name in {{ text_list(policy_settings) }} then 'policy' else 'figures' end as topic,
        {{ key_of('name', 'value') }} as fingerprint
    from {{ ref('stg_firm__setting_values') }}
    where name not in ('strict', 'memory_limit', 'additional_indicators', 'impact_basis')
    union all
    select 'policy', {{ key_of_row('themes') }} from themes
    union all
    select 'policy', {{ key_of_row('limits') }} from limits
    union all
    -- A rank within the sector needs the data of issuers that are not held.
    select 'figures', {{ key_of('bool_or(is_ranked)') }} from limits
),

holdings as (
    select as_of_date as day, bit_xor({{ key_of_row('valued') }}) as fingerprint
    from valued
    group by as_of_date
),

figure_parts as (
    select as_of_date as day, {{ key_of_row('snapshots') }} as fingerprint from snapshots
    union all
    select as_of_date, {{ key_of_row('paths') }} from paths
    union all
    select as_of_date, {{ key_of('basis', 'fingerprint') }} from newest_needs
    union all
    select newest_needs.as_of_date, {{ key_of('newest_needs.basis', 'rates.fingerprint') }}
    from newest_needs
    inner join rates on newest_needs.last_rate_date >= rates.rate_date
    union all
    select contexts.as_of_date, prices.fingerprint
    from contexts
    inner join prices on prices.evic_date between contexts.oldest_fact_date and contexts.newest_fact_date
    where contexts.basis = 'statement'
    union all
    select holdings.day, rules.fingerprint
    from holdings
    inner join rules on rules.topic = 'figures'
),

own_figures as (
    select day, bit_xor(fingerprint) as fingerprint
    from figure_parts
    group by day
),

-- The data of a year's end serves the statement of all its quarters.
figures as (
    select uses.data_date as day, bit_xor({{ key_of('own_figures.day', 'own_figures.fingerprint') }}) as fingerprint
    from (select distinct snapshots.as_of_date, snapshots.data_date from snapshots) as uses
    inner join own_figures on uses.as_of_date = own_figures.day
    group by uses.data_date
),

topics as (
    select 'holdings' as topic, day, fingerprint from holdings
    union all
    select 'figures', day, fingerprint from figures
    union all
    select 'policy', own_figures.day, {{ key_of('own_figures.fingerprint', 'rules.fingerprint') }}
    from own_figures
    inner join rules on rules.topic = 'policy'
    union all
    select
        'changes', pairs.as_of_date,
        {{ key_of('pairs.comparison', 'pairs.start_key', 'starts.fingerprint', 'ends.fingerprint') }}
    from {{ ref('int_snapshots_compared') }} as pairs
    inner join own_figures as starts on pairs.from_date = starts.day
    inner join own_figures as ends on pairs.as_of_date = ends.day
)

select topic, day, {{ key_of('bit_xor(fingerprint)', project_checksum()) }} as fingerprint
from topics
group by topic, day
