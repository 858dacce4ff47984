{{ config(materialized='view') }}

-- Inputs that are absent although something held needs them, and names that lead nowhere.

with classes as (
    select
        summed.investee_class,
        {{ exact_sum('case when not snapshots.is_notional then summed.net_value_eur end') }} as value_eur
    from {{ ref('int_positions_summed') }} as summed
    inner join {{ ref('int_snapshots') }} as snapshots on summed.snapshot_key = snapshots.snapshot_key
    where snapshots.basis = 'snapshot'
    group by summed.snapshot_key, summed.investee_class
),

held as (
    select investee_class, max(value_eur) as value_eur
    from classes
    group by investee_class
),

loaded as (
    select distinct field from {{ ref('int_facts_delivered') }}
),

needs as (
    select
        'company' as investee_class, 'company emissions' as input, 'an issuer_data file or a vendor extract' as remedy,
        'scope_1_tco2e,scope_12_tco2e,scope_123_tco2e' as fields
    union all
    select
        'company',
        'EVIC',
        'an issuer_data file or a vendor extract',
        'evic,market_cap,share_price,total_capital,book_equity'
    union all
    select 'company', 'ESG risk scores', 'a Sustainalytics extract', 'esg_risk_score,esg_quartile'
    union all
    select 'sovereign', 'country emissions', 'the EDGAR workbook', 'ghg_tco2e,group_ghg_tco2e,co2_t,group_co2_t'
    union all
    select 'sovereign', 'nominal GDP', 'World Bank indicator NY.GDP.MKTP.CD', 'gdp_usd,country_ghg_intensity'
    union all
    select 'sovereign', 'PPP GDP', 'World Bank indicator NY.GDP.MKTP.PP.CD', 'gdp_ppp_usd'
    union all
    select 'sovereign', 'country risk scores', 'a Sustainalytics country extract', 'country_risk_score,country_quartile'
    union all
    select 'sovereign', 'income groups', 'the CLASS workbook of the World Bank', 'income_group,country_quartile'
    union all
    select 'real_estate', 'property values', 'an issuer_data file with asset_value', 'asset_value'
),

portfolios as (
    select * from {{ ref('int_portfolios_classified') }}
),

portfolios_held as (
    select distinct portfolio_id from {{ ref('int_portfolios_valued') }}
),

named as (
    select benchmark_id as portfolio_id, 'as the benchmark of ' || portfolio_id as role from portfolios
    union all
    select distinct portfolio_id, 'in the commitments' from {{ ref('stg_firm__commitments') }}
    union all
    select distinct policy_id, 'in the PAI limits or policies' from {{ ref('stg_firm__policies') }}
    where policy_id != 'ENTITY'
    union all
    select distinct portfolio_id, 'in the choice of indicators' from {{ ref('stg_firm__setting_values') }}
    where portfolio_id != 'ENTITY' and setting in ('sustainability_indicators', 'considered_pais')
    union all
    select distinct portfolio_id, 'in the claims of Taxonomy alignment' from {{ ref('stg_firm__setting_values') }}
    where portfolio_id != 'ENTITY' and setting = 'claims_taxonomy_alignment'
    union all
    select distinct portfolio_id, 'in the earlier periodic reports' from {{ ref('stg_firm__earlier_reports') }}
    union all
    select distinct portfolio_id, 'in the NAVs' from {{ ref('stg_firm__navs') }}
    union all
    select portfolio_id, 'in the portfolios file' from portfolios
    where is_own and closed_on is null
),

findings as (
    select
        'input_missing' as check_name, null as portfolio_id, needs.input as subject, held.value_eur,
        'Nothing loaded gives ' || needs.input || ', so the figures that need them are empty. Load ' || needs.remedy
        || '.' as message
    from needs
    inner join held on needs.investee_class = held.investee_class
    anti join loaded on {{ place_in('loaded.field', 'needs.fields') }} > 0
    union all
    select
        'portfolio_without_holdings', named.portfolio_id, null, null,
        named.portfolio_id || ' is named ' || named.role || ' and has no holdings. Load them, or correct the id.'
    from named
    anti join portfolios_held on named.portfolio_id = portfolios_held.portfolio_id
    where named.portfolio_id is not null
    union all
    select
        'portfolio_kind_assumed', portfolio_id, null, null,
        portfolio_id || ' is held by another portfolio and is in no portfolios file, so ENTITY counts all of it as an '
        || 'own fund. List it, with kind external if it is not yours.'
    from portfolios
    where
        not is_listed and is_own
        and portfolio_id in (select summed.look_through_portfolio_id from {{ ref('int_holdings_summed') }} as summed)
)

select {{ finding(
    'check_name', "'warning'", 'message', portfolio_id='portfolio_id', subject='subject', value_eur='value_eur'
) }}
from findings
