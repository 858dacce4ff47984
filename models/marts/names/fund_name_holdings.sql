{{ config(materialized='view') }}

-- The exclusions concern companies. An EU Green Bond is not tested. Another labelled bond is tested on what it
-- finances, which its issuer's record can clear but not condemn; only a breach of norms counts against it regardless.
-- The guidelines are silent on derivatives, so one on an excluded company is a doubt.

{% set points = {
    'weapons': 'prohibited weapons', 'tobacco': 'tobacco', 'norms': 'a violation of global norms', 'coal': 'coal',
    'oil': 'oil', 'gas': 'gas', 'oil_or_gas': 'oil and gas together', 'power': 'high-carbon power'
} %}
{% set of_revenue = ['coal', 'oil', 'gas', 'oil_or_gas', 'power'] %}

with rules as (
    select * from {{ ref('int_name_rules') }}
    where rule = 'exclusions'
),

held as (
    select
        positions.portfolio_id, positions.as_of_date, positions.security_id, positions.investee_id,
        positions.investee_class, rules.exclusion_set,
        min(positions.name) as name,
        bool_and(positions.label != 'none') as is_labelled,
        {{ exact_sum('positions.real_net_eur') }} as net_value_eur,
        {{ exact_sum('positions.net_share') }} as net_share,
        true as is_sized
    from {{ ref('int_positions') }} as positions
    inner join rules on positions.portfolio_id = rules.portfolio_id
    where
        positions.as_of_date >= rules.applies_from and positions.basis = 'snapshot' and positions.net_share > 0
        and not (positions.label != 'none' and coalesce(positions.is_eu_green_bond, false))
        -- What may be or hide a company cannot be cleared.
        and (
            positions.investee_class in ('company', 'fund') or positions.investee_id like 'other:%'
            or (positions.investee_class = 'other' and positions.match_route != 'no_issuer')
        )
    group by 1, 2, 3, 4, 5, 6
    union all
    select
        exposed.portfolio_id, exposed.as_of_date, exposed.security_id, exposed.investee_id, 'derivative',
        rules.exclusion_set, exposed.name, false, exposed.exposure_eur, exposed.exposure_share, exposed.has_exposure
    from {{ ref('int_underlyings_held') }} as exposed
    inner join rules on exposed.portfolio_id = rules.portfolio_id
    where exposed.as_of_date >= rules.applies_from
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
                when held.investee_class in ('company', 'derivative') then excluded.fails_{{ point }}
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
    case when exclusions is null or investee_class = 'derivative' then 'cannot_tell' else 'breached' end as status,
    exclusions,
    unknown_exclusions,
    case
        when exclusions is not null and investee_class = 'derivative'
            then 'a derivative on a company that is excluded for ' || grounds
        when exclusions is not null then 'excluded for ' || grounds
        when investee_class not in ('company', 'derivative') then 'what it holds is not known'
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
-- Without an exposure, the issuer that a derivative names may be only its counterparty.
where exclusions is not null or (unknown_exclusions is not null and is_sized)
