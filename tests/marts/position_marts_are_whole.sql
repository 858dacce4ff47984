{% set snapshot = ['portfolio_id', 'as_of_date'] %}
{% set line = snapshot + ['security_id', 'source_file?', 'source_row?'] %}
{% set sampled, sampled_day = is_sampled(), is_sampled(['as_of_date']) %}

with portfolios_due as (
    select portfolio_id, 1 as row_count from {{ ref('stg_firm__holding_parts') }}
    union distinct
    select portfolio_id, 1 from {{ ref('stg_firm__portfolios') }}
    union distinct
    select 'ENTITY', 1
),

holdings_due as (
    select distinct portfolio_id, as_of_date, 1 as row_count from {{ ref('stg_firm__holding_parts') }}
),

positions_due as (
    select portfolio_id, as_of_date, 1 as row_count from ({{ snapshots_due() }}) as snapshots
),

held as (
    select distinct security_id, investee_id from {{ ref('positions') }}
),

securities_due as (
    select distinct security_id, 1 as row_count from held
),

investees_due as (
    select distinct investee_id, 1 as row_count from held
),

entity_due as (
    select as_of_date, count(*) as row_count, count(*) as line_count, sum(value_eur) as value_eur
    from {{ ref('positions') }}
    where portfolio_id = 'ENTITY' and {{ sampled_day }}
    group by as_of_date
),

statement_due as (
    select portfolio_id, as_of_date, 1 as row_count, 1 as net_share, all_investments_eur
    from {{ ref('pai_quarters') }}
    where metric_id = 'T1.2' and eligible_share is not null and {{ sampled }}
)

{{ mart_faults('portfolios', ['portfolio_id'], 'portfolios_due', ['portfolio_id']) }}
union all
{{ mart_faults('holdings', line, 'holdings_due', snapshot) }}
union all
{{ mart_faults('positions', line + ['look_through_path'], 'positions_due', snapshot) }}
union all
{{ mart_faults('securities', ['security_id'], 'securities_due', ['security_id']) }}
union all
{{ mart_faults('investees', ['investee_id'], 'investees_due', ['investee_id']) }}
union all
{{ mart_faults(
    'entity_positions', snapshot + ['security_id', 'look_through_path'], 'entity_due', ['as_of_date'],
    sums={'line_count': '1', 'value_eur': 'value_eur'}, where=sampled_day, is_unique=false
) }}
union all
{{ mart_faults(
    'statement_positions', line + ['look_through_path'], 'statement_due', snapshot,
    sums={'net_share': 'net_share', 'all_investments_eur': 'net_value_eur'}, where=sampled
) }}
