{{ config(materialized='view') }}

-- What each net position adds to the numerator of each metric, and the value that it covers. A formula is a
-- metric's numerator, which several methods may share.

-- With the id, a query for one investee reads only its rows. As a CTE this would be computed whole, for all branches.
{% set netted %}
    (
        select positions.*, names.investee_id
        from {{ ref('int_positions_netted') }} as positions
        left join {{ ref('int_investees_named') }} as names on positions.investee_key = names.investee_key
    where positions.basis != 'allocation'
    )
{% endset %}

with formulas as (
    select * from {{ ref('int_metrics_by_method') }}
    where is_formula_row
),

-- The euros held times the amount of int_investees_measured. What is owned needs a known stake.
weighted as (
    select
        netted.snapshot_key, netted.portfolio_id, netted.as_of_date, netted.profile_key,
        netted.investee_id, listed.quality_flags, listed.inputs,
        case when listed.is_owned then netted.owned_eur else netted.net_value_eur end as weight,
        case when not listed.is_owned or netted.ownership is not null then netted.net_value_eur end as covered_eur
    from {{ netted }} as netted
    inner join {{ ref('int_metric_inputs_listed') }} as listed on netted.profile_key = listed.profile_key
),

investees as (
    select
        held.snapshot_key, held.portfolio_id, held.as_of_date, held.profile_key,
        held.investee_id, held.item.formula_id, held.quality_flags,
        held.weight * held.item.amount as numerator,
        held.covered_eur
    from (select *, {{ each_item('inputs') }} as item from weighted) as held
),

-- A country counts once, whatever is held of it, and so does any investee in a count of the firm's own.
countries as (
    select
        netted.snapshot_key, netted.portfolio_id, netted.as_of_date, netted.profile_key,
        netted.investee_id, inputs.formula_id, inputs.quality_flags,
        inputs.datum as numerator,
        netted.net_value_eur as covered_eur
    from {{ netted }} as netted
    inner join {{ ref('int_metric_inputs') }} as inputs on netted.profile_key = inputs.profile_key
    inner join formulas on inputs.formula_id = formulas.formula_id
    where (netted.is_country or formulas.is_own) and formulas.weighting = 'count'
),

-- Being an EU Green Bond is a matter of the security, not of its issuer.
green_bonds as (
    select
        netted.snapshot_key, netted.portfolio_id, netted.as_of_date, netted.profile_key,
        netted.investee_id, formulas.formula_id,
        0 as quality_flags,
        coalesce(netted.not_eu_green_eur, 0) as numerator,
        coalesce(netted.not_eu_green_eur, 0) + coalesce(netted.eu_green_eur, 0) as covered_eur
    from {{ netted }} as netted
    inner join formulas on netted.investee_class = formulas.investee_class
    where formulas.kind = 'security_share'
),

funds as (
    select
        netted.snapshot_key, netted.portfolio_id, netted.as_of_date, netted.profile_key,
        netted.investee_id, inputs.formula_id, inputs.quality_flags,
        coalesce(added.flagged_count, netted.net_value_eur * inputs.numerator_per_eur) as numerator,
        netted.net_value_eur * inputs.coverage_share as covered_eur
    from {{ netted }} as netted
    inner join {{ ref('int_fund_inputs') }} as inputs on netted.profile_key = inputs.profile_key
    left join {{ ref('int_countries_added') }} as added
        on
            netted.snapshot_key = added.snapshot_key and netted.profile_key = added.profile_key
            and inputs.formula_id = added.formula_id
    where netted.investee_class = 'fund' and inputs.coverage_share > 0
)

select * from investees
union all
select * from countries
union all
select * from green_bonds
union all
select * from funds
