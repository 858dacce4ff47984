-- The metrics that are not an investee's datum times a position: the size of each term at the eight quarter-ends, and
-- its amount for each unit of that size.

with formulas as (
    select * from {{ ref('int_metrics_by_method') }}
    where is_chosen_method
),

terms as (
    -- A country counts once, whatever is held of it.
    select
        netted.snapshot_key, netted.investee_key, netted.investee_class, formulas.metric_id,
        1e0 as term_size,
        inputs.datum as amount,
        case when inputs.datum is not null then 1e0 end as coverage,
        false as is_counted
    from {{ ref('int_positions_netted') }} as netted
    inner join formulas on formulas.weighting = 'count' and netted.investee_class = formulas.investee_class
    left join {{ ref('int_metric_inputs') }} as inputs
        on netted.profile_key = inputs.profile_key and formulas.formula_id = inputs.formula_id
    where netted.is_country or formulas.is_own
    union all
    -- In a ratio of totals a building weighs by the area or weight owned. Without that it is held, and weighs nothing.
    select
        netted.snapshot_key, netted.investee_key, netted.investee_class, formulas.metric_id,
        coalesce(nullif(netted.ownership * inputs.whole, 0), 1e0),
        case when netted.ownership * inputs.whole > 0 then inputs.datum end,
        case when netted.ownership * inputs.whole > 0 then 1e0 end,
        true
    from {{ ref('int_positions_netted') }} as netted
    inner join formulas on formulas.kind = 'owned_ratio'
    left join {{ ref('int_metric_inputs') }} as inputs
        on
            netted.profile_key = inputs.profile_key and formulas.formula_id = inputs.formula_id
            and inputs.amount is not null
    where netted.investee_class = 'real_estate'
    union all
    -- A fund without holdings adds the flagged countries that only it lists.
    select
        netted.snapshot_key, netted.investee_key, netted.investee_class, formulas.metric_id, 1e0,
        case when inputs.coverage_share > 0 then added.flagged_count end,
        case when inputs.coverage_share > 0 then 1e0 end,
        false
    from {{ ref('int_positions_netted') }} as netted
    inner join formulas on formulas.weighting = 'count'
    left join {{ ref('int_fund_inputs') }} as inputs
        on netted.profile_key = inputs.profile_key and formulas.formula_id = inputs.formula_id
    left join {{ ref('int_countries_added') }} as added
        on
            netted.snapshot_key = added.snapshot_key and netted.profile_key = added.profile_key
            and formulas.formula_id = added.formula_id
    where netted.investee_class = 'fund'
),

compared as (
    select
        quarters.portfolio_id, quarters.year_end, terms.investee_key, terms.investee_class, terms.metric_id,
        terms.is_counted,
        {{ by_quarter({'size': 'terms.term_size', 'amount': 'terms.amount', 'coverage': 'terms.coverage'}) }}
    from terms
    inner join {{ ref('int_quarters_compared') }} as quarters on terms.snapshot_key = quarters.snapshot_key
    group by
        quarters.portfolio_id, quarters.year_end, terms.investee_key, terms.investee_class, terms.metric_id,
        terms.is_counted
)

select
    compared.*, positions.year, positions.investee_id, positions.start_switched_share, positions.end_switched_share,
    -- A country came or went with a portfolio only if no other held it.
    floor(positions.start_moved_share) as start_moved_share,
    floor(positions.end_moved_share) as end_moved_share
from compared
inner join {{ ref('int_positions_compared') }} as positions
    on
        compared.portfolio_id = positions.portfolio_id and compared.year_end = positions.year_end
        and compared.investee_key = positions.investee_key and compared.investee_class = positions.investee_class
