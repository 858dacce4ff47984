"""The example host project builds the case small-manager, though it has a rival for every name of ours."""

import re
from pathlib import Path
from types import SimpleNamespace

import pytest
from figure_warehouse import Marts, Warehouse, disagreements

from hosting import Host
from sfdr_warehouse.project import PROJECT_DIR

# A host that defines these means them to apply to its packages.
DBTS_OWN = {"ref", "generate_alias_name", "default__generate_schema_name", "duckdb__create_view_as", "load_csv_rows"}
OURS = "sfdr_warehouse"


def rival_macros():
    paths = [*PROJECT_DIR.glob("macros/**/*.sql"), *PROJECT_DIR.glob("tests/generic/*.sql")]
    found = re.findall(r"{%-? (macro|test) (\w+)", "".join(path.read_text(encoding="utf-8") for path in paths))
    names = {f"test_{name}" if kind == "test" else name for kind, name in found} - DBTS_OWN
    names |= {name.replace("default__", "duckdb__") for name in names}
    return "\n".join(f"{{% macro {name}() %}}captured{{% endmacro %}}" for name in names)


@pytest.fixture(scope="module")
def host(tmp_path_factory):
    host = Host(tmp_path_factory.mktemp("host"))
    taken = {path.stem for path in host.folder.glob("[ms]*/*.*")}
    for path in [*PROJECT_DIR.glob("models/**/*.sql"), *PROJECT_DIR.glob("seeds/**/*.csv")]:
        if path.stem not in taken:
            host.write(f"models/{path.stem}.sql", "{{ config(materialized='ephemeral') }} select 1 as captured")
    host.write("models/positions.sql", "{{ config(materialized='table', schema='marts') }} select 'theirs' as owner")
    host.write("models/own.sql", "select * from {{ ref('positions') }}")
    host.write("models/sources.yml", "sources: [{name: raw, tables: [{name: holdings}, {name: loads}]}]")
    host.write("macros/rivals.sql", rival_macros())
    host.write(
        "macros/naming.sql",
        """{% macro generate_schema_name(name, node) %}
        {{ {'sfdr_marts': 'marts', 'marts': 'marts', none: 'analytics'}.get(name, 'team_' ~ name) }}
        {% endmacro %}""",
    )
    host.rows("create schema marts; create table marts.portfolios as select 'theirs' as owner")
    assert host.dbt("build").returncode == 0, host.process.stdout[-4000:]
    return host


def test_the_figures_are_those_of_the_case(host):
    warehouse = Warehouse(host.folder / "host.duckdb")
    marts = Marts(SimpleNamespace(select=lambda mart, where: warehouse.select(f"sfdr_{mart}", where)))
    with warehouse.connection:
        assert disagreements(marts, Path(__file__).parent / "cases" / "small-manager" / "expected.csv") == []


def test_lineage_names_the_hosts_table_and_row(host):
    [(table, source, row, value)] = host.rows("""select distinct source_file, source, source_row, number_value
        from marts.sfdr_issuer_values where field = 'gender_pay_gap' and investee_id = 'issuer:CO002'""")
    assert (table, source, value) == ("stg_msci", "msci", pytest.approx(0.11))
    cells = f"""select text_value from team_sfdr_staging.stg_inputs__cells
        where source_file = 'stg_msci' and source_row = {row} and column_name = 'issuerid'"""
    assert host.rows(cells) == [("CO002",)]


def test_the_hosts_naming_holds_and_its_tables_are_left_alone(host):
    schemas = {name for (name,) in host.rows("select table_schema from information_schema.tables")}
    ours = {f"team_sfdr_{layer}" for layer in ("seeds", "staging", "intermediate", "interface")}
    assert schemas == {"analytics", "marts", *ours}
    for table in ("marts.portfolios", "marts.positions", "analytics.own"):
        assert host.rows(f"from {table}") == [("theirs",)]
    assert host.rows("from analytics.firm_statement")


def test_nothing_of_ours_reads_the_host_but_its_inputs(host):
    manifest = host.artifact("manifest")
    nodes = [node for node in manifest["nodes"].values() if node["package_name"] == OURS]
    read = {(node["resource_type"], name) for node in nodes for name in node["depends_on"].get("nodes", [])}
    inputs = [f"seed.host.{name}" for name in ("holdings", "securities", "portfolios", "fx_rates", "country_data")]
    inputs += ["seed.host.waivers", "seed.host.statement_texts"]
    inputs += ["model.host.stg_research", "model.host.stg_msci"]
    # dbt's own generic tests would show up here: see tests/generic/refers_to.sql.
    assert {pair for pair in read if f".{OURS}." not in pair[1]} == {("model", name) for name in inputs}
    assert [key for kind in ("sources", "exposures", "unit_tests") for key in manifest[kind] if OURS in key] == []


def test_nothing_of_the_hosts_runs_our_macros(host):
    nodes = [node for node in host.artifact("manifest")["nodes"].values() if node["package_name"] == "host"]
    assert [name for node in nodes for name in node["depends_on"]["macros"] if OURS in name] == []
