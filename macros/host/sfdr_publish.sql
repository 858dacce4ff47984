{#
    dbt run-operation sfdr_publish --args '{year: 2024, approved_by: Compliance}'

    Checks a year's statement and freezes it, as `sfdr publish` does. `reason` restates a year that is published. An operation
    cannot run models, so it asks for a whole build and audit before it.
#}
{% macro sfdr_publish(year, approved_by=none, reason=none) %}
    {%- set own = sfdr_warehouse -%}
    {%- set reason, approved_by = (reason or '') | string | trim or none, (approved_by or '') | string | trim or none -%}
    {%- do own.refuse_publication('The year cannot be ' ~ year ~ '. Give a whole number, such as 2024.' if year is not integer) -%}
    {%- do own.refuse_publication('This warehouse was loaded by `sfdr load`. Run `sfdr publish`.' if var('sfdr_inputs', none) is none) -%}
    {%- do own.refuse_publication('Statements are published on DuckDB only.' if target.type != 'duckdb') -%}

    {%- set audit = "`dbt test -s table_1_agrees_with_plain_sql --vars '{sfdr_audit: all}'`" -%}
    {%- set builds = own.first_column('select is_audited from ' ~ own.host_record('builds')) if own.has_host_record('builds') else [] -%}
    {%- do own.refuse_publication(
        'The marts are not those of one whole build that passed its tests. Run `dbt build`, then ' ~ audit ~ '.' if not builds
    ) -%}

    {%- set raw, marts, interface = own.host_relations('raw'), own.host_relations('marts'), own.host_relations('interface') -%}
    {%- do own.refuse_publication(own.first_column(own.publication_conflict(raw, year, reason, 'a reason', 'the reason'))[0]) -%}
    {%- do own.refuse_publication(own.first_column(own.publication_absence(interface, year))[0]) -%}
    {%- set years = [year] + own.first_column(own.publication_recomputed_years(marts, year)) | map('int') | list -%}
    {%- set findings = own.first_column(
        "select '  ' || check_name || ' (' || count(*) || '): ' || first(message order by value_eur desc nulls last, message) from "
        ~ marts.data_checks ~ ' where ' ~ own.publication_is_stopped_by(interface, years) ~ ' group by check_name order by check_name'
    ) -%}
    {%- do own.refuse_publication(
        'The statement for ' ~ year ~ ' was not published, because these findings for ' ~ years | join(', ') ~ ' are open:\n'
        ~ findings | join('\n') ~ '\nMend each, or waive a warning through the input waivers. data_checks has them all.' if findings
    ) -%}
    {%- do own.refuse_publication('Table 1 has not been audited for every portfolio and date. Run ' ~ audit ~ '.' if not builds[0]) -%}

    {%- set id = own.first_column('select coalesce(max(publication_id), 0) + 1 from ' ~ raw.publications)[0] | int -%}
    {%- set scores = {} -%}
    {%- for row in run_query('select metric_id, field from ' ~ builtins.ref('sfdr_warehouse', 'pai_metrics') ~ " where unit = 'score'") -%}
        {%- do scores.update({row[0]: row[1]}) -%}
    {%- endfor -%}
    {%- call statement('freeze', auto_begin=true) -%}
        {{ own.publication_freeze(
            raw, marts, interface, id, year, reason, approved_by, var('sfdr_version'),
            own.publication_evidence(raw, marts.settings, year, years),
            adapter.get_columns_in_relation(raw.published_statements) | map(attribute='name') | list
        ) }}
    {%- endcall -%}
    {%- set shown = run_query(own.publication_shown(raw, id)).rows | list -%}
    {%- do run_query(own.publication_explanations(raw, marts, id, year, reason is not none, shown, scores, marts)) -%}
    {%- do run_query(own.publication_seal(raw, 'publications', id)) -%}
    {%- do run_query('delete from ' ~ raw.builds) -%}
    {%- do adapter.commit() -%}
    {{ print('Published the statement for ' ~ year ~ ' as publication ' ~ id ~ ', in ' ~ raw.publications ~ '. Run `dbt build` for the marts to show it.') }}
{% endmacro %}

{% macro refuse_publication(cause) %}{% if cause %}{{ exceptions.raise_compiler_error(cause) }}{% endif %}{% endmacro %}

{% macro first_column(query) %}{{ return(run_query(query).rows | map(attribute=0) | list) }}{% endmacro %}

{# {name: relation} of what stands in a host for the schema raw, marts or interface of a warehouse that `sfdr load` made. #}
{% macro host_relations(schema) %}
    {%- set found = {} -%}
    {%- for node in sfdr_warehouse.own_nodes('model') -%}
        {%- set is_input = node.fqn[1] == 'interface' and node.name.startswith('raw_') -%}
        {%- if schema == ('raw' if is_input else node.fqn[1]) -%}
            {%- do found.update({node.name[4:] if is_input else node.name: api.Relation.create(node.database, node.schema, node.alias)}) -%}
        {%- endif -%}
    {%- endfor -%}
    {%- for table in sfdr_warehouse.host_record_tables() if schema == 'raw' -%}
        {%- do found.update({table: sfdr_warehouse.host_record(table)}) -%}
    {%- endfor -%}
    {{ return(found) }}
{% endmacro %}
