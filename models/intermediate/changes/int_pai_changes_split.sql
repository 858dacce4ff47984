{{ config(materialized='ephemeral') }}

-- An investee's contribution to a year's figure is the sum over the quarters of weight x measure x amount. Leaving out
-- one factor after the other gives the year's datum, valuation, coverage and size, whose product it is.

with summed as (
    select
        {% for side in ['start', 'end'] %}
            {{ over_quarters(side, 'weights.weight_@ * terms.measure_@ * terms.amount_@') }} as {{ side }}_contribution,
            nullif({{ over_quarters(side, 'weights.weight_@ * terms.measure_@ * terms.coverage_@') }}, 0)
                as {{ side }}_measure,
            {{ over_quarters(
                side,
                'case when terms.measure_@ > 0 then weights.weight_@ * terms.size_@ * terms.coverage_@ else 0e0 end'
            ) }} as {{ side }}_covered,
            case
                when {{ over_quarters(side, 'terms.size_@') }} > 0
                    then {{ over_quarters(side, 'weights.weight_@ * terms.size_@') }}
            end as {{ side }}_weight,
            terms.{{ side }}_switched_share, terms.{{ side }}_moved_share, terms.{{ side }}_modelled_share,
            weights.whole_{{ side }}_moved_share,
        {% endfor %}
        terms.portfolio_id, terms.year, terms.metric_id, terms.investee_key, terms.investee_id,
        terms.investee_class, weights.dilution, weights.is_figure_known, weights.whole_gain_share,
        terms.price_growth, terms.is_other_datum, terms.is_other_base,
        terms.investee_class = 'fund' as is_fund
    from {{ ref('int_pai_terms_paired') }} as terms
    inner join {{ ref('int_pai_quarters_weighed') }} as weights
        on
            terms.portfolio_id = weights.portfolio_id and terms.year = weights.year
            and terms.metric_id = weights.metric_id
),

factors as (
    select
        *,
        case when start_measure is not null then start_contribution end as start_value,
        case when end_measure is not null then end_contribution end as end_value,
        start_weight as start_size,
        end_weight / dilution as end_size,
        end_contribution * start_measure / nullif(start_contribution * end_measure, 0) as datum_growth,
        end_measure * start_covered / nullif(start_measure * end_covered, 0) as valuation_growth,
        dilution * end_covered * start_weight / nullif(start_covered * end_weight, 0) as coverage_growth
    from summed
)

{{ causes_of_change('factors') }}
