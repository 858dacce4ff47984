-- One pass over all lines, for the NAVs, the look-through and the checks.

with lines as (
    select
        holdings.*,
        case when holdings.value_eur is null then holdings.currency end as currency_without_rate,
        case
            when holdings.doubt is not null then holdings.doubt
            when
                settings.bond_valuation = 'nominal' and holdings.asset_class = 'corporate_bond'
                and holdings.nominal_eur is null then 'nominal_missing'
        end as line_doubt
    from {{ ref('int_holdings_valued') }} as holdings
    cross join {{ ref('stg_firm__settings') }} as settings
)

select
    portfolio_id,
    as_of_date,
    look_through_portfolio_id,
    currency_without_rate,
    line_doubt as doubt,
    source_file,
    count(*) as line_count,
    count(market_value) as valued_line_count,
    {{ exact_sum('value_eur') }} as value_eur,
    {{ exact_sum('case when is_exposure then value_eur - position_eur end') }} as funding_eur,
    {{ exact_sum('case when is_exposure then position_eur end') }} as exposure_eur,
    {{ exact_sum("case when investee_class = 'derivative' then abs(exposure_eur) end") }} as uncounted_exposure_eur,
    min(source_row) as source_row,
    min_by(security_id, source_row) as first_security_id
from lines
group by portfolio_id, as_of_date, look_through_portfolio_id, currency_without_rate, line_doubt, source_file
