{{ config(materialized='ephemeral') }}

with limits as (
    {{ newest('pai_limits') }}
)

select 'ENTITY' as policy_id
union distinct
select portfolio_id from {{ setting_rows(['fund_policies']) }} as given
where setting in {{ text_list(policy_settings()) }} or setting like 'pai_limits.%'
union distinct
select coalesce(portfolio_id, 'ENTITY') from limits
