-- For each fund without holdings and each metric: how much of it is eligible and covered, and its numerator per euro
-- held.

with figures as (
    select
        funds.*, formulas.formula_id, formulas.kind, formulas.weighting, formulas.esa_denominator, formulas.sums_as_esa,
        formulas.investee_class, formulas.nace_section, formulas.per_million,
        -- greatest passes over nulls.
        greatest(funds.eligible_share, funds.coverage_share, funds.coverage_without_figure) as own_evidence,
        case formulas.investee_class
            when 'company' then least(coalesce(funds.equity_weight, 0) + coalesce(funds.corporate_bond_weight, 0), 1)
            when 'sovereign' then funds.sovereign_bond_weight
        end as class_weight
    from {{ ref('int_funds_figured') }} as funds
    inner join {{ ref('int_metrics_by_method') }} as formulas on funds.metric_id = formulas.metric_id
    where formulas.is_formula_row
),

lists as (
    select profile_key, bool_or(lists_every_country) as lists_every_country
    from {{ ref('int_fund_countries') }}
    group by profile_key
),

-- Whatever shows that a fund holds a class makes that much of it eligible for every metric of the class.
classed as (
    select
        *,
        coalesce(max(greatest(own_evidence, class_weight)) over (partition by profile_key, investee_class), 0)
            as class_share
    from figures
),

usable as (
    select
        classed.*,
        coalesce(case
            when classed.kind = 'count' then null
            -- Counts of countries cannot be added, only their lists. A count of none needs no list.
            when classed.weighting = 'count'
                then case
                    when
                        lists.lists_every_country
                        or (classed.kind = 'country_count' and (lists.profile_key is not null or classed.figure = 0))
                        then coalesce(classed.coverage_share, classed.coverage_without_figure, classed.class_share)
                end
            -- A fund's ratio of totals does not tell the totals.
            when classed.sums_as_esa and classed.kind != 'owned_ratio' then classed.coverage_share
        end, 0) as usable_share
    from classed
    left join lists on classed.profile_key = lists.profile_key
)

select
    profile_key,
    formula_id,
    investee_class,
    figure,
    fact_date,
    load_id,
    source_row,
    input_fields,
    -- A fund's own figure stands on the ESAs' denominator. Multiplied back, it gives the numerator.
    case
        when usable_share = 0 or weighting = 'count' then 0e0
        when weighting = 'ownership' then figure / (1e6 / per_million)
        when esa_denominator = 'all' then figure
        else figure * usable_share
    end as numerator_per_eur,
    usable_share as coverage_share,
    class_share,
    -- Any of its companies may be in a sector of which a fund says nothing. They are eligible there, but not in scope.
    case when nace_section is null then class_share else coalesce(own_evidence, class_share) end as eligible_share,
    case when nace_section is null then class_share else coalesce(own_evidence, 0) end as in_scope_share,
    eligible_share is not null or equity_weight + corporate_bond_weight + sovereign_bond_weight is not null
        as is_class_share_stated,
    {{ pack_flags(
        reported="quality = 'reported'", estimated="quality = 'estimated'", partial='is_partial', late='is_late'
    ) }} as quality_flags
from usable
