-- The newest load of a portfolio, date and part replaces the earlier ones.

{% set description = key_of(
    'security_id', 'name', 'isin', 'lei', 'cusip', 'ticker', 'issuer_id', 'issuer_name', 'asset_class', 'country',
    'bond_label', 'is_eu_green_bond', 'taxonomy_proceeds_share', 'look_through_portfolio_id',
    'exposure is not null and currency is not null'
) %}

with lines as (
    select
        *,
        {{ key_of('load_id', 'portfolio_id', 'as_of_date', 'part') }} as part_key,
        {{ description }} as security_key
    from {{ input_table('holdings') }}
)

select *
from lines
where part_key in (select parts.part_key from {{ ref('stg_firm__holding_parts') }} as parts)
