{% set snapshot = ['portfolio_id', 'as_of_date'] %}
{% set sampled = is_sampled() %}
{% set newest = 'select max(as_of_date) as as_of_date from ' ~ ref('stg_firm__holding_parts') %}

with coverage_due as (
    select figures.portfolio_id, figures.as_of_date, figures.metric_id, 1 as row_count
    from {{ ref('pai_snapshots') }} as figures
    inner join {{ ref('metrics') }} as metrics on figures.metric_id = metrics.metric_id
    semi join {{ ref('stg_firm__coverage_minimums') }} as minimums on figures.metric_id = minimums.metric_id
    where metrics.is_selected and figures.coverage_share > 1e-9
),

gaps_due as (
    select distinct portfolio_id, as_of_date, investee_id, 1 as row_count
    from {{ ref('pai_contributions') }}
    where basis = 'snapshot' and metric_id = 'T1.2' and gap_reason is not null and {{ sampled }}
),

full_sectors as (
    select sector
    from {{ ref('carbon_contributions') }}
    where
        portfolio_id = 'ENTITY' and {{ is_first_of(newest, ['as_of_date'], ref('stg_firm__holding_parts')) }}
        and as_of_date = (select max(parts.as_of_date) from {{ ref('stg_firm__holding_parts') }} as parts)
        and asset_group = 'corporate' and pcaf_score <= 2 and input_fields like 'scope_1_tco2e%'
    group by sector
    having count(distinct emissions_tco2e) >= 6
),

-- Each of a company's peers is hidden in its turn. Six that report in one sector are peers, unless that sector is a
-- word such as "Other", which five sectors will not all be.
backtest_due as (
    select field, base, max(row_count) as row_count
    from (
        select field, base, peer_count + 1 as row_count from {{ ref('estimate_backtest') }}
        union all
        select 'scope_1_tco2e', 'evic', 6 * cast(count(*) >= 5 as int) from full_sectors
    ) as counted
    group by field, base
),

-- The entity holds what any of the firm's portfolios does. Each method has a row.
portfolio_backtest_due as (
    select distinct held.portfolio_id, held.as_of_date, tested.field, 2 as row_count
    from {{ ref('estimate_backtest') }} as tested
    inner join {{ ref('carbon_contributions') }} as held
        on tested.as_of_date = held.as_of_date and tested.investee_id = held.investee_id
    where
        held.portfolio_id = 'ENTITY' and held.asset_group = 'corporate' and held.financed_tco2e is not null
        and tested.base = 'evic' and held.net_value_eur <= held.base_eur
)

{{ mart_faults(
    'coverage', ['portfolio_id', 'as_of_date?', 'year', 'metric_id'], 'coverage_due', snapshot + ['metric_id']
) }}
union all
{{ mart_faults(
    'data_gaps', snapshot + ['investee_id', 'investee_class', 'gap_reason'], 'gaps_due', snapshot + ['investee_id'],
    where=sampled
) }}
union all
{{ mart_faults(
    'estimate_backtest', ['as_of_date', 'field', 'base', 'investee_id'], 'backtest_due', ['field', 'base']
) }}
union all
{{ mart_faults(
    'estimate_backtest_by_portfolio', snapshot + ['field', 'method'], 'portfolio_backtest_due', snapshot + ['field']
) }}
