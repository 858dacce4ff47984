{#
    The condition for the portfolios and dates whose Table 1 is computed a second time. All of them cost as much as the
    figures themselves, so an ordinary build takes the last snapshot of ENTITY, which holds everything that the firm does.
#}
{% macro is_audited(basis, as_of_date, portfolio_id=none) -%}
    {%- if audits_all() -%}
        true
    {%- else -%}
        {{ basis }} = 'snapshot'{% if portfolio_id %} and {{ portfolio_id }} = 'ENTITY'{% endif %}
        and {{ as_of_date }} = (select max(last_date) from {{ ref('portfolios') }} where portfolio_id = 'ENTITY')
    {%- endif -%}
    {#- dbt must find this ref when it parses, whatever the scope. -#}
    {%- do ref('portfolios') -%}
{%- endmacro %}

{% macro audits_all() %}
    {%- set scope = var('sfdr_audit', env_var('SFDR_AUDIT', 'latest')) if execute else 'latest' -%}
    {%- if scope not in ('all', 'latest') -%}
        {{ exceptions.raise_compiler_error("sfdr_audit is '" ~ scope ~ "'. Give all or latest.") }}
    {%- endif -%}
    {{ return(scope == 'all') }}
{% endmacro %}

{# The key under which the figures of a fund without holdings are kept, for a row of audit_holdings. #}
{% macro fund_profile_key(holdings) -%}
    {{ key_of(key_of(holdings ~ '.basis', holdings ~ '.issuer_date'), key_of(holdings ~ '.investee_id'), "'fund'") }}
{%- endmacro %}
