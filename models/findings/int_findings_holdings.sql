{{ config(materialized='view') }}

-- What is doubtful about a portfolio's lines and NAV on a date.

with valued as (
    select * from {{ ref('int_portfolios_valued') }}
),

lines as (
    select summed.*, case when not valued.is_notional then summed.value_eur end as real_eur
    from {{ ref('int_holdings_summed') }} as summed
    inner join valued on summed.portfolio_id = valued.portfolio_id and summed.as_of_date = valued.as_of_date
),

described as (
    select
        holdings.*, securities.security_id,
        case
            when securities.doubt is not null then securities.doubt
            when holdings.nominal_eur is null then 'nominal_missing'
        end as doubt
    from {{ ref('int_holdings_valued') }} as holdings
    inner join {{ ref('int_securities_resolved') }} as securities on holdings.security_key = securities.security_key
    cross join {{ ref('stg_firm__settings') }} as settings
    where
        securities.doubt is not null
        or (settings.bond_valuation = 'nominal' and securities.asset_class = 'corporate_bond')
),

doubted as (
    select
        described.portfolio_id, described.as_of_date, described.doubt, described.source_file,
        count(*) as line_count,
        {{ exact_sum('case when not valued.is_notional then described.value_eur end') }} as real_eur,
        min(described.source_row) as source_row,
        min_by(described.security_id, described.source_row) as first_security_id
    from described
    inner join valued on described.portfolio_id = valued.portfolio_id and described.as_of_date = valued.as_of_date
    where described.doubt is not null
    group by described.portfolio_id, described.as_of_date, described.doubt, described.source_file
),

-- Each such security once, on the last date that a portfolio held it.
weak_matches as (
    select
        holdings.portfolio_id, holdings.as_of_date, securities.security_id, securities.issuer_id,
        min(securities.name) as name,
        min(securities.match_route) as match_route,
        {{ exact_sum('case when holdings.is_real_value then holdings.value_eur end') }} as value_eur,
        min(holdings.source_file) as source_file,
        min(holdings.source_row) as source_row
    from {{ ref('int_holdings_valued') }} as holdings
    inner join {{ ref('int_securities_resolved') }} as securities on holdings.security_key = securities.security_key
    where securities.match_route in ('name', 'ticker')
    group by holdings.portfolio_id, holdings.as_of_date, securities.security_id, securities.issuer_id
    qualify
        row_number() over (
            partition by holdings.portfolio_id, securities.security_id, securities.issuer_id
            order by holdings.as_of_date desc
        ) = 1
),

paths as (
    select * from {{ ref('int_paths_walked') }}
),

findings as (
    select
        lines.doubt as check_name,
        case when lines.doubt = 'issuer_unmatched' then 'info' else 'warning' end as severity,
        lines.portfolio_id, lines.as_of_date, lines.first_security_id as subject, lines.real_eur as value_eur,
        lines.source_file, lines.source_row,
        'Lines such as ' || lines.first_security_id || ' (' || cast(lines.line_count as string) || ' in all) '
        || case lines.doubt
            when 'asset_class_missing'
                then
                    'have no asset class. They count as companies where an issuer matches, and as other elsewhere. '
                    || 'Give asset_class in the file, or for the file in sfdr.yml.'
            when 'country_missing' then 'are sovereign bonds without a country. Give the country.'
            when 'issuer_routes_disagree'
                then
                    'have an issuer id, LEI and ISIN that lead to different issuers. '
                    || 'The first is used; correct the other.'
            when 'issuer_unmatched'
                then
                    'match no issuer in the data. '
                    || 'Give an issuer_id or LEI in a securities file: `sfdr matches` proposes some.'
            else 'are bonds without a likely nominal or its rate, and count at market value. Give the nominal.'
        end as message
    from doubted as lines
    union all
    select
        'look_through_unavailable', 'warning', lines.portfolio_id, lines.as_of_date, lines.look_through_portfolio_id,
        lines.real_eur, lines.source_file, lines.source_row,
        lines.look_through_portfolio_id || ' cannot be looked through: it has no recent holdings with a positive NAV. '
        || 'Load its holdings for this date.'
    from lines
    anti join paths
        on
            lines.portfolio_id = paths.portfolio_id and lines.as_of_date = paths.as_of_date and paths.depth = 1
            and lines.look_through_portfolio_id = paths.holder_id
    where lines.look_through_portfolio_id is not null
    union all
    select
        'nav_missing',
        case when is_own then 'warning' else 'info' end,
        portfolio_id,
        as_of_date,
        null,
        null,
        null,
        null,
        'The holdings are weights and there is no NAV, so there are no absolute figures'
        || case when is_own then ' and ENTITY leaves the portfolio out' else '' end
        || '. Give nav and currency for the file in sfdr.yml, or load a navs file.'
    from valued
    where is_notional
    union all
    select
        'nav_mismatch', 'warning', portfolio_id, as_of_date, null,
        case when not is_notional then abs(nav_eur - lines_eur) end, null, null,
        case
            when nav_eur <= 0 then 'The NAV is not positive, so there is no footprint.'
            else 'The lines add up to ' || {{ percent_text('lines_eur / nav_eur') }} || ' of the NAV.'
        end || ' Check that the file is complete, and its currency and unit.'
    from valued
    where nav_eur <= 0 or abs(nav_eur - lines_eur) > 0.05 * nav_eur
    union all
    select
        'exposure_not_counted', 'warning', portfolio_id, as_of_date, null, uncounted_exposure_eur, null, null,
        'Derivatives with an exposure of ' || {{ percent_text('uncounted_exposure_eur / nav_eur') }}
        || ' of the NAV count at market value, without impacts. To count one as its underlying, give it an issuer_id '
        || 'or a look_through_portfolio_id, and set derivatives to exposure.'
    from valued
    where nav_eur > 0 and {{ exceeds('uncounted_exposure_eur', '0.05 * nav_eur') }}
    union all
    select
        'fund_overowned', 'warning', paths.portfolio_id, paths.as_of_date, paths.holder_id,
        {{ exact_sum('paths.nav_eur') }}, null, null,
        paths.holder_id || ' is held for ' || {{ percent_text(exact_sum('paths.scale')) }} || ' of its NAV. '
        || 'Check that its holdings are complete, and the currency and unit of both.'
    from paths
    inner join valued as funds on paths.holder_id = funds.portfolio_id and paths.holder_date = funds.as_of_date
    -- A benchmark, or a list of weights, has no real size.
    where paths.depth > 0 and funds.kind != 'benchmark' and not funds.is_notional
    group by paths.portfolio_id, paths.as_of_date, paths.holder_id
    having {{ exceeds(exact_sum('paths.scale'), 1) }}
    union all
    select
        'issuer_matched_weakly', 'info', portfolio_id, as_of_date, security_id, value_eur, source_file, source_row,
        security_id || coalesce(' (' || name || ')', '') || ' is matched to ' || issuer_id || ' by its ' || match_route
        || ' alone. If that is another company, give its issuer_id or LEI in a securities file.'
    from weak_matches
)

select {{ finding(
    'check_name', 'severity', 'message', portfolio_id='portfolio_id', as_of_date='as_of_date', subject='subject',
    value_eur='value_eur', source_file='source_file', source_row='source_row'
) }}
from findings
