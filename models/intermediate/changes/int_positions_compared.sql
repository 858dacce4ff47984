-- A position's eight quarter-ends side by side. They then meet each metric's data once, and not eight times.

with compared as (
    select
        quarters.portfolio_id, quarters.year_end, quarters.calendar_key, netted.investee_key, netted.investee_class,
        {% for side in ['start', 'end'] %}
            {{ exact_sum(
                "case when quarters.side = '" ~ side ~ "' then netted.net_value_eur * moved.switched_share end"
            ) }} as {{ side }}_switched_eur,
        {% endfor %}
        {{ by_quarter({
            'eur': 'netted.net_value_eur', 'ownership': 'netted.ownership', 'eu_green_eur': 'netted.eu_green_eur',
            'not_eu_green_eur': 'netted.not_eu_green_eur'
        }) }}
    from {{ ref('int_positions_netted') }} as netted
    inner join {{ ref('int_quarters_compared') }} as quarters on netted.snapshot_key = quarters.snapshot_key
    left join {{ ref('int_holdings_switched') }} as moved
        on
            netted.snapshot_key = moved.snapshot_key and quarters.other_key = moved.other_key
            and netted.investee_key = moved.investee_key
    where netted.investee_class in ('company', 'sovereign', 'real_estate', 'fund')
    group by quarters.portfolio_id, quarters.year_end, quarters.calendar_key, netted.investee_key, netted.investee_class
)

select
    compared.portfolio_id, compared.year_end, compared.calendar_key, compared.investee_key, names.investee_id,
    compared.investee_class,
    cast(year(compared.year_end) as int) as year,
    {% for quarter in compared_quarters() %}
        compared.eur_{{ quarter }}, compared.ownership_{{ quarter }}, compared.eu_green_eur_{{ quarter }},
        compared.not_eu_green_eur_{{ quarter }},
    {% endfor %}
    {% for side in ['start', 'end'] %}
        coalesce(round(compared.{{ side }}_switched_eur / nullif({{ over_quarters(side, 'compared.eur_@') }}, 0), 9), 0)
            as {{ side }}_switched_share,
        moved.{{ side }}_moved_share,
    {% endfor %}
    moved.price_growth,
    {{ key_of('compared.calendar_key', 'compared.investee_key', 'compared.investee_class') }} as history_key
from compared
inner join {{ ref('int_investees_named') }} as names on compared.investee_key = names.investee_key
inner join {{ ref('int_positions_moved') }} as moved
    on
        {{ key_of('compared.portfolio_id', 'compared.year_end') }} = moved.comparison_key
        and compared.investee_key = moved.investee_key
