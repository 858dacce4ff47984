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

lifetimes as (
    select portfolio_id, min(as_of_date) as first_date, max(as_of_date) as last_date
    from valued
    where is_own and not is_notional
    group by portfolio_id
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
        cast(lines.line_count as string) || ' lines, such as ' || lines.first_security_id || ', ' || case lines.doubt
            when 'asset_class_missing'
                then
                    'have no asset class. They count as companies where an issuer matches, and as other elsewhere. '
                    || 'Give asset_class, or --asset-class.'
            when 'country_missing' then 'are sovereign bonds without a country. Give the country.'
            when 'issuer_routes_disagree'
                then
                    'have an issuer id, LEI and ISIN that lead to different issuers. '
                    || 'The first is used; correct the other.'
            when 'issuer_unmatched' then 'match no issuer in the data. Give an issuer_id or LEI in a securities file.'
            else 'are bonds without a nominal or its exchange rate, and count at market value. Give the nominal.'
        end as message
    from lines
    where lines.doubt is not null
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
        || case when is_own then ' and ENTITY leaves the portfolio out' else '' end || '. Give --nav or a navs file.'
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
        'entity_incomplete',
        case when entity.is_in_statement then 'warning' else 'info' end,
        'ENTITY', entity.as_of_date, lifetimes.portfolio_id, null, null, null,
        'ENTITY lacks ' || lifetimes.portfolio_id || ', which has holdings before this date and none for it. '
        || 'Load them, unless the portfolio has closed.'
    from (
        select as_of_date, bool_or(is_in_statement) as is_in_statement
        from {{ ref('int_snapshots') }}
        where portfolio_id = 'ENTITY'
        group by as_of_date
    ) as entity
    cross join {{ ref('stg_firm__settings') }} as settings
    inner join lifetimes
        on entity.as_of_date between lifetimes.first_date and lifetimes.last_date + settings.look_through_max_age_days
    anti join paths
        on
            paths.portfolio_id = 'ENTITY' and entity.as_of_date = paths.as_of_date and paths.depth = 0
            and lifetimes.portfolio_id = paths.holder_id
)

select {{ finding(
    'check_name', 'severity', 'message', portfolio_id='portfolio_id', as_of_date='as_of_date', subject='subject',
    value_eur='value_eur', source_file='source_file', source_row='source_row'
) }}
from findings
