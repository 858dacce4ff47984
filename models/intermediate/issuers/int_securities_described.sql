-- Each distinct way in which the holdings describe a security. The securities file wins over the line, so that it can
-- correct a publisher's file.

{% set attributes = [
    'name', 'isin', 'lei', 'cusip', 'ticker', 'issuer_id', 'issuer_name', 'asset_class', 'country', 'bond_label',
    'is_eu_green_bond', 'look_through_portfolio_id'
] %}

with held as (
    select distinct security_key, security_id, {{ attributes | join(', ') }}
    from {{ ref('stg_firm__holdings') }}
),

merged as (
    select
        held.security_key,
        {%- for attribute in attributes %}
            coalesce(listed.{{ attribute }}, held.{{ attribute }}) as {{ attribute }},
        {%- endfor %}
        held.security_id
    from held
    left join {{ ref('stg_firm__securities') }} as listed on held.security_id = listed.security_id
),

portfolio_names as (
    select portfolio_id, portfolio_id as held_as from {{ ref('stg_firm__portfolios') }}
    union distinct
    select portfolio_id, isin as held_as from {{ ref('stg_firm__portfolios') }}
),

unambiguous_names as (
    select held_as, min(portfolio_id) as portfolio_id
    from portfolio_names
    group by held_as
    having count(*) = 1
)

select
    merged.security_key,
    merged.security_id,
    merged.name,
    coalesce(merged.isin, {{ if_isin('merged.security_id') }}) as isin,
    coalesce(merged.lei, {{ if_lei('merged.issuer_id') }}) as lei,
    merged.cusip,
    merged.ticker,
    case
        when merged.asset_class = 'real_estate' then coalesce(merged.issuer_id, merged.security_id)
        else merged.issuer_id
    end as given_issuer_id,
    merged.issuer_name,
    coalesce(merged.asset_class, case when merged.look_through_portfolio_id is not null then 'fund' end) as asset_class,
    merged.country,
    merged.bond_label,
    merged.is_eu_green_bond,
    coalesce(merged.look_through_portfolio_id, by_id.portfolio_id, by_isin.portfolio_id) as look_through_portfolio_id,
    merged.look_through_portfolio_id is null
    and coalesce(merged.asset_class, 'equity') in ('equity', 'corporate_bond', 'supranational_bond', 'real_estate')
        as has_issuer
from merged
left join unambiguous_names as by_id
    on merged.security_id = by_id.held_as and merged.asset_class in ('fund', 'structured')
left join unambiguous_names as by_isin
    on merged.isin = by_isin.held_as and merged.asset_class in ('fund', 'structured')
