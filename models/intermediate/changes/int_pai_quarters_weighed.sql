-- What a unit of each quarter's numerator adds to the year's figure: one over its denominator, and over the number of
-- quarters with a result. Where the denominator depends on data, an investee that gains some lowers the weight of all
-- the others with no trade. That factor is the dilution. Prices, and portfolios that join or leave, move the
-- denominator too.

with results as (
    select
        quarters.portfolio_id, quarters.year_end, figured.metric_id,
        {% for side in ['start', 'end'] %}
            -- As in int_statement_computed.
            bool_or(quarters.side = '{{ side }}' and figured.value is not null) and (
                not bool_or(
                    quarters.side = '{{ side }}' and figured.eligible_eur + coalesce(figured.no_sector_eur, 0) > 0
                )
                or bool_or(quarters.side = '{{ side }}' and figured.covered_eur > 0)
            ) as has_{{ side }}_figure,
        {% endfor %}
        max(figured.denominator_name) as denominator_name,
        {{ by_quarter({'inverse': 'case when figured.value is not null then 1 / figured.denominator end'}) }}
    from {{ ref('int_pai_figured') }} as figured
    inner join {{ ref('int_quarters_compared') }} as quarters on figured.snapshot_key = quarters.snapshot_key
    where figured.is_chosen_method
    group by quarters.portfolio_id, quarters.year_end, figured.metric_id
),

weights as (
    select
        {% for side in ['start', 'end'] %}
            {% for quarter in compared_quarters([side]) %}
                inverse_{{ quarter }} / greatest({{ over_quarters(side, 'sign(inverse_@)') }}, 1)
                    as weight_{{ quarter }},
            {% endfor %}
        {% endfor %}
        portfolio_id, year_end, metric_id, denominator_name,
        cast(year(year_end) as int) as year,
        has_start_figure and has_end_figure as is_figure_known
    from results
),

-- The part of the denominator that each position is, and the share of the position that counts in it.
parts as (
    select
        {% for side in ['start', 'end'] %}
            {% set part = over_quarters(side, 'weights.weight_@ * terms.size_@ * terms.counted_@') %}
            {{ part }} as {{ side }}_part,
            coalesce({{ part }} / nullif({{ over_quarters(side, 'weights.weight_@ * terms.size_@') }}, 0), 0)
                as {{ side }}_counted,
            {{ over_quarters(side, 'terms.size_@') }} > 0 and terms.{{ side }}_switched_share < 1
                as is_held_at_{{ side }},
            terms.{{ side }}_switched_share, terms.{{ side }}_moved_share,
        {% endfor %}
        terms.price_growth, terms.may_dilute, terms.portfolio_id, terms.year, terms.metric_id
    from {{ ref('int_pai_terms_paired') }} as terms
    inner join weights
        on
            terms.portfolio_id = weights.portfolio_id and terms.year = weights.year
            and terms.metric_id = weights.metric_id
    where
        terms.may_dilute or (
            weights.denominator_name in ('covered', 'in_scope', 'regulated')
            and (terms.price_growth != 1 or terms.start_moved_share + terms.end_moved_share > 0)
        )
),

-- What counts in only one of the years, though it was held in both.
one_sided as (
    select
        {% for side, other in {'start': 'end', 'end': 'start'}.items() %}
            {{ exact_sum('case when may_dilute then ' ~ one_sided_part(side, other) ~ ' end') }} as {{ side }}_share,
            {{ exact_sum(side ~ '_part * ' ~ side ~ '_moved_share') }} as {{ side }}_moved_share,
        {% endfor %}
        {{ exact_sum('end_part * (1 - end_moved_share) * (1 - 1 / price_growth)') }} as gain_share,
        portfolio_id, year, metric_id
    from parts
    group by portfolio_id, year, metric_id
)

select
    weights.*,
    case
        when greatest(one_sided.start_share, one_sided.end_share) < 1 - 1e-9
            then (1 - one_sided.end_share) / (1 - one_sided.start_share)
        else 1e0
    end as dilution,
    {% for side in ['start', 'end'] %}
        case
            when weights.denominator_name = 'all'
                then whole.{{ side }}_moved_eur * {{ over_quarters(side, 'weight_@') }}
            else coalesce(one_sided.{{ side }}_moved_share, 0)
        end as whole_{{ side }}_moved_share,
    {% endfor %}
    case
        when weights.denominator_name = 'none' then 0e0
        when weights.denominator_name = 'all' then whole.gain_eur * {{ over_quarters('end', 'weight_@') }}
        when whole.gain_eur is not null then coalesce(one_sided.gain_share, 0)
    end as whole_gain_share
from weights
left join one_sided
    on
        weights.portfolio_id = one_sided.portfolio_id and weights.year = one_sided.year
        and weights.metric_id = one_sided.metric_id
left join {{ ref('int_portfolios_moved') }} as whole
    on {{ key_of('weights.portfolio_id', 'weights.year_end') }} = whole.comparison_key
