{{ config(enabled=has_host_inputs()) }}

select cast(null as string) as sfdr_schema, '' as sfdr_name, '' as schema_name, '' as table_name
where false
{% for schema in (['raw', 'marts', 'interface'] if execute else []) %}
    {% for name, relation in host_relations(schema).items() %}
        union all
        select '{{ schema }}', '{{ name }}', {{ text_literal(relation.schema) }}, {{ text_literal(relation.identifier) }}
    {% endfor %}
{% endfor %}
