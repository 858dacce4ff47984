-- A security stands at its value on the last date on which each portfolio held it.

with with_figures as (
    select distinct parties.issuer_id
    from {{ ref('int_records_attributed') }} as records
    inner join {{ ref('int_parties_resolved') }} as parties on records.party_id = parties.party_id
    where not records.is_list
),

wanted as (
    select securities.*
    from {{ ref('int_securities_resolved') }} as securities
    anti join with_figures on securities.issuer_id = with_figures.issuer_id
    anti join {{ ref('int_issuers_inheriting') }} as heirs on securities.investee_key = heirs.investee_key
    where securities.investee_class = 'company' or securities.doubt = 'asset_class_missing'
),

lines as (
    select wanted.*, holdings.value_eur, holdings.as_of_date
    from {{ ref('int_holdings_valued') }} as holdings
    inner join wanted on holdings.security_key = wanted.security_key
    qualify holdings.as_of_date = max(holdings.as_of_date) over (partition by holdings.portfolio_id, wanted.security_id)
),

securities as (
    select
        security_id,
        max(coalesce(issuer_name, name)) as name,
        max(country) as country,
        {{ exact_sum('abs(value_eur)') }} as value_eur
    from lines
    group by security_id
)

select *, {{ bare_name('name') }} as words
from securities
