{{ config(enabled=has_host_inputs(), materialized='table') }}

{% for table in host_tables(['holdings']) %}{{ typed_rows(table) }}{% endfor %}
