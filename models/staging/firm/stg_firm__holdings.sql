-- The newest load of a portfolio, date and part replaces the earlier ones.

{% set description = key_of(
    'security_id', 'name', 'isin', 'lei', 'cusip', 'ticker', 'issuer_id', 'issuer_name', 'asset_class', 'country',
    'bond_label', 'is_eu_green_bond', 'taxonomy_proceeds_share', 'look_through_portfolio_id',
    'exposure is not null and currency is not null'
) %}

with lines as (
    select
        *,
        {{ key_of('load_id', 'upper(portfolio_id)', 'as_of_date', 'part') }} as part_key,
        {{ description }} as security_key
    from {{ input_table('holdings') }}
)

select
    {% for column in input_columns('holdings') if column.name != 'portfolio_id' %}
        lines.{{ column.name }},
    {% endfor %}
    parts.portfolio_id,
    lines.part_key,
    lines.security_key
from lines
inner join {{ ref('stg_firm__holding_parts') }} as parts on lines.part_key = parts.part_key
