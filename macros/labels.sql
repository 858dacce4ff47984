{# Joins to positions their row of int_securities_screened, as `screened`, under the policy of the portfolio. #}
{% macro join_screening(positions, screened, kind='left') -%}
    left join {{ ref('stg_firm__policies') }} as policies on {{ positions }}.portfolio_id = policies.policy_id
    {{ kind }} join {{ screened }} as screened
        on
            {{ positions }}.profile_key = screened.profile_key and {{ positions }}.label = screened.label
            and coalesce(policies.policy_id, 'ENTITY') = screened.policy_id
{%- endmacro %}
