{{ config(materialized='view') }}

-- The exclusions concern companies. An EU Green Bond is not tested. Another labelled bond is tested on what it
-- finances, which its issuer's record can clear but not condemn; only a breach of norms counts against it regardless.

{% set points = {
    'weapons': 'prohibited weapons', 'tobacco': 'tobacco', 'norms': 'a violation of global norms', 'coal': 'coal',
    'oil': 'oil', 'gas': 'gas', 'oil_or_gas': 'oil and gas together', 'power': 'high-carbon power'
} %}
{% set of_revenue = ['coal', 'oil', 'gas', 'oil_or_gas', 'power'] %}

with held as (
    select
        positions.portfolio_id, positions.as_of_date, positions.security_id, positions.investee_id,
        positions.investee_class, rules.exclusion_set,
        min(positions.name) as name,
        bool_and(positions.label != 'none') as is_labelled,
        {{ exact_sum('positions.real_net_eur') }} as net_value_eur,
        {{ exact_sum('positions.net_share') }} as net_share
    from {{ ref('int_positions') }} as positions
    inner join {{ ref('int_name_rules') }} as rules on positions.portfolio_id = rules.portfolio_id
    where
        rules.rule = 'exclusions' and positions.basis = 'snapshot' and positions.net_share > 0
        and not (positions.label != 'none' and coalesce(positions.is_eu_green_bond, false))
        -- What may be or hide a company cannot be cleared.
        and (
            positions.investee_class in ('company', 'fund') or positions.investee_id like 'other:%'
            or (positions.investee_class = 'other' and positions.match_route != 'no_issuer')
        )
    group by 1, 2, 3, 4, 5, 6
),

tested as (
    select
        held.*,
        {% for point in points %}
            case
                {% if point in of_revenue %}when held.exclusion_set = 'CTB' then false{% endif %}
                {% if point != 'norms' %}
                    when held.is_labelled and not listed.finances_excluded_activities then false
                    when held.is_labelled then nullif(excluded.fails_{{ point }}, true)
                {% endif %}
                when held.investee_class = 'company' then excluded.fails_{{ point }}
            end as fails_{{ point }},
        {% endfor %}
        {% for point in of_revenue %}
            excluded.{{ point }}_revenue_share,
        {% endfor %}
        held.is_labelled and held.exclusion_set = 'PAB' and coalesce(listed.finances_excluded_activities, false)
            as fails_proceeds
    from held
    left join {{ ref('int_investees_excluded') }} as excluded
        on held.as_of_date = excluded.as_of_date and held.investee_id = excluded.investee_id
    left join {{ ref('stg_firm__securities') }} as listed on held.security_id = listed.security_id
),

worded as (
    select
        *,
        nullif(concat_ws(
            ', ',
            {% for point in points %}case when fails_{{ point }} then '{{ point }}' end,
            {% endfor %}
            case when fails_proceeds then 'proceeds' end
        ), '') as exclusions,
        nullif(concat_ws(
            ', ',
            {% for point in points if point not in ('oil_or_gas', 'power') %}
                case when fails_{{ point }} is null then '{{ point }}' end,
            {% endfor %}
            case when fails_power is null then 'power' end
        ), '') as unknown_exclusions,
        concat_ws(
            ', ',
            {% for point, words in points.items() %}
                {% set share = percent_text(point ~ '_revenue_share') if point in of_revenue else 'null' %}
                case
                    when fails_{{ point }} then '{{ words }}' || coalesce(' at ' || {{ share }} || ' of revenue', '')
                end,
            {% endfor %}
            case when fails_proceeds then 'what its proceeds finance' end
        ) as grounds
    from tested
)

select
    portfolio_id, as_of_date, security_id, name, investee_id, exclusion_set,
    case when exclusions is null then 'cannot_tell' else 'breached' end as status,
    exclusions,
    unknown_exclusions,
    case
        when exclusions is not null then 'excluded for ' || grounds
        when investee_class != 'company' then 'what it holds is not known'
        else
            'cannot be cleared on ' || unknown_exclusions || case
                when is_labelled then ', as what its proceeds finance is not known'
                when fails_oil is null or fails_gas is null
                    then coalesce(
                        '; oil and gas together are ' || {{ percent_text('nullif(oil_or_gas_revenue_share, 0)') }}
                        || ' of revenue', ''
                    )
                else ''
            end
    end as detail,
    coal_revenue_share, oil_revenue_share, gas_revenue_share,
    oil_or_gas_revenue_share as oil_and_gas_revenue_share,
    power_revenue_share as high_carbon_power_revenue_share,
    net_value_eur, net_share
from worded
where exclusions is not null or unknown_exclusions is not null
