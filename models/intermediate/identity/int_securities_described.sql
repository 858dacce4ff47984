-- Each distinct way in which the holdings describe a security. The securities file wins over the line, so that it can
-- correct a publisher's file.

{% set attributes = [
    'name', 'isin', 'lei', 'cusip', 'ticker', 'issuer_id', 'issuer_name', 'asset_class', 'country', 'bond_label',
    'is_eu_green_bond', 'taxonomy_proceeds_share', 'look_through_portfolio_id'
] %}

with held as (
    select distinct
        security_key, security_id, {{ attributes | join(', ') }},
        exposure is not null and currency is not null as has_exposure
    from {{ ref('stg_firm__holdings') }}
),

merged as (
    select
        held.security_key,
        {% for attribute in attributes %}
            coalesce(listed.{{ attribute }}, by_isin.{{ attribute }}, held.{{ attribute }}) as {{ attribute }},
        {% endfor %}
        listed.security_id,
        held.has_exposure and settings.derivatives = 'exposure' as may_count_by_exposure
    from held
    cross join {{ ref('stg_firm__settings') }} as settings
    inner join {{ ref('stg_firm__securities') }} as listed on upper(held.security_id) = upper(listed.security_id)
    -- This adds only where lines give one id to several ISINs.
    left join {{ ref('stg_firm__securities') }} as by_isin
        on
            {{ if_isin('coalesce(listed.isin, held.isin)') }} = by_isin.security_id
            and coalesce(listed.asset_class, held.asset_class, '') != 'derivative'
),

portfolios as (
    select portfolio_id, coalesce(isin, {{ if_isin('portfolio_id') }}) as isin
    from {{ ref('int_portfolios_classified') }}
),

-- Units of any share class are units of its fund.
unit_isins as (
    select portfolio_id, isin from portfolios
    union distinct
    select classes.portfolio_id, {{ if_isin('classes.share_class_id') }}
    from {{ ref('stg_firm__share_classes') }} as classes
    anti join portfolios on classes.share_class_id = portfolios.isin
),

portfolio_isins as (
    select isin, min(portfolio_id) as portfolio_id
    from unit_isins
    group by isin
    having count(*) = 1
),

-- A portfolio's ISIN marks its units whatever the line calls them: custodians often class an ETF as equity.
linked as (
    select
        merged.*,
        coalesce(named.portfolio_id, merged.look_through_portfolio_id, by_id.portfolio_id, by_isin.portfolio_id)
            as fund_id
    from merged
    left join portfolios as named on upper(merged.look_through_portfolio_id) = upper(named.portfolio_id)
    left join portfolios as by_id
        on upper(merged.security_id) = upper(by_id.portfolio_id) and merged.asset_class in ('fund', 'structured')
    left join portfolio_isins as by_isin on coalesce(merged.isin, merged.security_id) = by_isin.isin
),

-- A derivative is nothing but itself, unless it counts by its exposure to a company or to a portfolio.
exposed as (
    select
        *,
        case when asset_class = 'real_estate' then coalesce(issuer_id, security_id) else issuer_id end
            as written_issuer_id,
        coalesce(asset_class = 'derivative', false) as is_derivative,
        coalesce(asset_class = 'derivative' and may_count_by_exposure, false)
        and coalesce(fund_id, issuer_id, lei, issuer_name) is not null as is_exposure
    from linked
)

select
    security_key,
    security_id,
    name,
    coalesce(isin, {{ if_isin('security_id') }}) as isin,
    coalesce(lei, {{ if_lei('upper(issuer_id)') }}) as lei,
    cusip,
    ticker,
    min(written_issuer_id) over (partition by upper(written_issuer_id)) as given_issuer_id,
    issuer_name,
    case when fund_id is null or asset_class in ('structured', 'derivative') then asset_class else 'fund' end
        as asset_class,
    country,
    case when is_eu_green_bond then 'green' else bond_label end as bond_label,
    is_eu_green_bond,
    taxonomy_proceeds_share,
    case when is_exposure or not is_derivative then fund_id end as look_through_portfolio_id,
    is_exposure,
    is_derivative and not is_exposure and fund_id is null and coalesce(issuer_id, lei, issuer_name) is not null
        as has_underlying,
    fund_id is null and (
        is_exposure
        or coalesce(asset_class, 'equity') in ('equity', 'corporate_bond', 'supranational_bond', 'real_estate')
    ) as has_issuer
from exposed
