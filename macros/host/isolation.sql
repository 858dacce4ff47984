{# dbt looks for a macro in the node's own package first, so these two serve our nodes and none of a host's. #}

{# dbt would take a host's model or seed of the same name in place of ours. #}
{% macro ref() %}
    {%- if varargs | length == 1 and model.package_name == 'sfdr_warehouse' and project_name != 'sfdr_warehouse' -%}
        {{ return(builtins.ref('sfdr_warehouse', varargs[0], **kwargs)) }}
    {%- endif -%}
    {{ return(builtins.ref(*varargs, **kwargs)) }}
{% endmacro %}

{# Where a host puts our tables in a schema that is not theirs alone, their names start with sfdr_. #}
{% macro generate_alias_name(custom_alias_name=none, node=none) %}
    {%- if node.package_name != 'sfdr_warehouse' or project_name == 'sfdr_warehouse' -%}
        {{ return(dbt.generate_alias_name(custom_alias_name, node)) }}
    {%- endif -%}
    {%- set hosts = context.get(project_name, {}).get('generate_alias_name', dbt.generate_alias_name) -%}
    {%- set is_apart = modules.re.search('sfdr_(seeds|staging|intermediate|marts|interface)', node.schema | lower) -%}
    {%- set is_prefixed = node.resource_type in ['model', 'seed'] and not is_apart and not custom_alias_name -%}
    {{ return(('sfdr_' if is_prefixed else '') ~ hosts(custom_alias_name, node) | trim) }}
{% endmacro %}
