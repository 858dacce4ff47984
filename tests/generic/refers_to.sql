{# dbt's `relationships` with `to` as a model's name. In a host, dbt's own would test the host's model of our model's name. #}
{% test refers_to(model, column_name, to, field) %}
select child.{{ column_name }}, count(*) as row_count
from {{ model }} as child
anti join {{ sfdr_warehouse.ref(to) }} as parent on child.{{ column_name }} = parent.{{ field }}
where child.{{ column_name }} is not null
group by child.{{ column_name }}
{% endtest %}
