{{ config(materialized='ephemeral', enabled=keeps_dates()) }}

-- A fingerprint of each date in each stage of the build: `holdings` as loaded, the `values` chosen for them, the
-- `figures`, the `policy` tests of sustainable investment on top of those, and the `changes` between two dates or
-- between the statements of two `years`.

with themes as (
    select * from {{ ref('stg_firm__revenue_themes') }}
),

limits as (
    select * from {{ ref('stg_firm__pai_limits') }}
),

valued as (
    select * from {{ ref('int_portfolios_valued') }}
),

rules as (
    select
        case
            when setting in {{ text_list(policy_settings()) }} or portfolio_id != 'ENTITY' then 'policy' else 'figures'
        end as stage,
        {{ key_of('name', 'value') }} as input_hash
    from {{ ref('stg_firm__setting_values') }}
    where
        setting not in (
            'strict', 'memory_limit', 'additional_indicators', 'impact_basis', 'periodic_basis',
            'sustainability_indicators', 'considered_pais', 'name_sustainable_minimum'
        )
    union all
    select 'policy', {{ key_of_row('themes') }} from themes
    union all
    select 'policy', {{ key_of_row('limits') }} from limits
    union all
    -- A rank within the sector needs the data of issuers that are not held.
    select 'figures', {{ key_of('bool_or(is_ranked)') }} from limits
),

dates as (
    select
        as_of_date,
        {{ key_of(
            fingerprint('input_hash'), "(select sum(rules.input_hash) from rules where rules.stage = 'figures')"
        ) }} as input_hash
    from {{ ref('int_dates_inputs_hashed') }}
    group by as_of_date
),

-- The data of a year's end serves the statement of all its quarters.
data_dates as (
    select uses.data_date, dates.input_hash
    from (select distinct as_of_date, data_date from {{ ref('int_snapshots') }}) as uses
    inner join dates on uses.as_of_date = dates.as_of_date
),

held_sectors as (
    select * from {{ ref('int_facts_completed') }}
    where field = 'holdings_sector'
),

stages as (
    select 'holdings' as stage, as_of_date as day, {{ key_of_row('valued') }} as input_hash from valued
    union all
    select 'figures', data_date, input_hash from data_dates
    union all
    select 'values', data_date, input_hash from data_dates
    union all
    -- The newest date also has the peers' values, for the back-test of estimates.
    select 'values', max(as_of_date), (select {{ fingerprint(key_of_row('held_sectors')) }} from held_sectors)
    from dates
    having count(*) > 0
    union all
    select 'policy', dates.as_of_date, {{ key_of('dates.input_hash', 'rules.input_hash') }}
    from dates
    inner join rules on rules.stage = 'policy'
    union all
    select
        'changes', pairs.as_of_date,
        {{ key_of('pairs.comparison', 'pairs.start_key', 'starts.input_hash', 'ends.input_hash') }}
    from {{ ref('int_snapshots_compared') }} as pairs
    inner join dates as starts on pairs.from_date = starts.as_of_date
    inner join dates as ends on pairs.as_of_date = ends.as_of_date
    union all
    select 'years', quarters.year_end, {{ key_of('quarters.snapshot_key', 'dates.input_hash') }}
    from {{ ref('int_quarters_compared') }} as quarters
    inner join dates on quarters.as_of_date = dates.as_of_date
)

select stage, day, {{ fingerprint('input_hash') }} as fingerprint
from stages
group by stage, day
