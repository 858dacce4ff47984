{# Fails for each combination of the columns that stands on more than one row. #}
{% test unique_grain(model, columns) %}
{#- Naming our ref() makes dbt use it for `model` too, which a host's model of that name would otherwise replace. -#}
{%- if false %}{{ sfdr_warehouse.ref() }}{% endif -%}
{%- if execute %}
select {{ columns | join(', ') }}, count(*) as row_count
from {{ model }}
-- Comparing hashes first keeps this cheap on millions of rows.
where {{ key_of(*columns) }} in (select {{ key_of(*columns) }} from {{ model }} group by 1 having count(*) > 1)
group by {{ columns | join(', ') }}
having count(*) > 1
{%- endif %}
{% endtest %}
