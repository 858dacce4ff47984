-- The NAV is the one given, else the signed sum of the lines. Weights alone give a notional EUR 1m: a benchmark's
-- figures are stated for that amount, while a fund's absolute figures stay unknown.

with summed as (
    select
        portfolio_id,
        as_of_date,
        sum(valued_line_count) = 0 as is_weight_only,
        sum(valued_line_count) between 1 and sum(line_count) - 1 as is_mixed,
        {{ exact_sum('value_eur') }} as lines_eur,
        coalesce({{ exact_sum('funding_eur') }}, 0) as funding_eur,
        {{ exact_sum('uncounted_exposure_eur') }} as uncounted_exposure_eur
    from {{ ref('int_holdings_summed') }}
    group by portfolio_id, as_of_date
)

select
    summed.*,
    portfolios.kind,
    portfolios.is_own,
    navs.nav is not null as has_given_nav,
    case when rates.per_eur is null then navs.currency end as currency_without_rate,
    coalesce(navs.nav / rates.per_eur, case when summed.is_weight_only then 1e6 else summed.lines_eur end) as nav_eur,
    summed.is_weight_only and navs.nav is null and portfolios.kind != 'benchmark' as is_notional
from summed
inner join {{ ref('int_portfolios_classified') }} as portfolios on summed.portfolio_id = portfolios.portfolio_id
left join {{ ref('stg_firm__navs') }} as navs
    on summed.portfolio_id = navs.portfolio_id and summed.as_of_date = navs.as_of_date
left join {{ ref('int_rates_dated') }} as rates on navs.as_of_date = rates.day and navs.currency = rates.currency
