{{ config(materialized='view') }}

-- What the country lists of its funds add to a portfolio's T1.16. A country counts once: under the bond that is held
-- directly, or else under the first fund that lists it.

with listed as (
    select
        netted.snapshot_key, netted.as_of_date, netted.data_key, netted.profile_key, formulas.formula_id,
        lists.country_key, lists.is_flagged
    from {{ ref('int_positions_netted') }} as netted
    inner join {{ ref('int_fund_countries') }} as lists on netted.profile_key = lists.profile_key
    inner join {{ ref('int_investees_named') }} as names on netted.investee_key = names.investee_key
    inner join {{ ref('int_metrics_by_method') }} as formulas
        on formulas.is_formula_row and formulas.weighting = 'count' and not formulas.is_own
    where netted.investee_class = 'fund' and (lists.lists_every_country or formulas.kind = 'country_count')
    qualify
        row_number() over (
            partition by netted.snapshot_key, formulas.formula_id, lists.country_key
            order by lists.is_flagged desc, names.investee_id
        ) = 1
),

direct as (
    select
        netted.snapshot_key, netted.investee_key as country_key,
        coalesce(own.has_social_violations = 1, false) as is_flagged
    from {{ ref('int_positions_netted') }} as netted
    inner join {{ ref('int_investees_enriched') }} as own on netted.profile_key = own.profile_key
    where netted.is_country
)

select
    listed.snapshot_key,
    listed.profile_key,
    listed.formula_id,
    count(case when direct.country_key is null then 1 end) as country_count,
    count(case when listed.is_flagged and not coalesce(direct.is_flagged, false) then 1 end) as flagged_count
from listed
left join direct on listed.snapshot_key = direct.snapshot_key and listed.country_key = direct.country_key
group by listed.snapshot_key, listed.profile_key, listed.formula_id
