{# Fails for each combination of the columns that stands on more than one row. #}
{% test unique_grain(model, columns) %}
select {{ columns | join(', ') }}, count(*) as row_count
from {{ model }}
-- Comparing hashes first keeps this cheap on millions of rows.
where {{ key_of(*columns) }} in (select {{ key_of(*columns) }} from {{ model }} group by 1 having count(*) > 1)
group by {{ columns | join(', ') }}
having count(*) > 1
{% endtest %}
