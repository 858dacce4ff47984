{# The label that the tests of Article 2(17) see: only a bond can carry one. #}
{% macro label_of(positions) -%}
    case
        when {{ positions }}.asset_class in ('equity', 'derivative') then 'none'
        else coalesce({{ positions }}.bond_label, 'none')
    end
{%- endmacro %}

{# Joins to positions their row of int_securities_screened, as `screened`, under the policy of the portfolio. #}
{% macro join_screening(positions, screened, kind='left') -%}
    left join {{ ref('stg_firm__policies') }} as policies on {{ positions }}.portfolio_id = policies.policy_id
    {{ kind }} join {{ screened }} as screened
        on
            {{ positions }}.as_of_date = screened.as_of_date and {{ positions }}.investee_id = screened.investee_id
            and {{ positions }}.investee_class = screened.investee_class and {{ label_of(positions) }} = screened.label
            and coalesce(policies.policy_id, 'ENTITY') = screened.policy_id
{%- endmacro %}
