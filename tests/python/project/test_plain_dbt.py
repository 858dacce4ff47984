"""The project as a data engineer uses it: dbt itself, on a warehouse that `sfdr` has loaded."""

import json
import shutil

import duckdb
import pytest
from data_faults import FAULTS, MART_FAULTS, MARTS, as_tables, find_check

from comparing import unequal_marts
from sfdr_warehouse.project import PROJECT_DIR

ANALYSES = sorted(path.stem for path in (PROJECT_DIR / "analyses").glob("*.sql"))


@pytest.fixture(scope="module")
def rebuilt(demo_warehouse, dbt, tmp_path_factory):
    """The demo's raw tables alone, built by dbt, with the results."""
    warehouse = shutil.copy(demo_warehouse, tmp_path_factory.mktemp("plain") / "plain.duckdb")
    with duckdb.connect(warehouse) as connection:
        for schema in ["marts", "intermediate", "staging", "seeds"]:
            connection.execute(f"drop schema {schema} cascade")
    return warehouse, dbt(warehouse, "build")


@pytest.fixture(scope="module")
def compiled(rebuilt, dbt):
    """The compiled SQL of each analysis and data test, from generating the docs."""
    results = dbt(rebuilt[0], "docs", "generate")
    return {key.split(".")[2]: result["compiled_code"] for key, result in results.items()}


def test_dbt_build_passes_with_its_unit_tests(rebuilt):
    results = rebuilt[1]
    outcomes = {(key.split(".")[0], result["status"]) for key, result in results.items()}
    assert {pair for pair in outcomes if pair[1] not in ("success", "pass", "warn")} == {("exposure", "no-op")}
    assert any(key.startswith("unit_test.") for key in results)


def test_a_second_build_of_the_same_inputs_is_identical(rebuilt, demo_warehouse):
    assert unequal_marts(demo_warehouse, rebuilt[0]) == []


def test_every_column_of_every_mart_is_described_in_the_database_and_the_docs(rebuilt, compiled, dbt):
    with duckdb.connect(rebuilt[0], read_only=True) as connection:
        columns = connection.execute("select comment from duckdb_columns() where schema_name = 'marts'").fetchall()
    assert columns and all(comment for (comment,) in columns)
    catalog = json.loads((dbt.target / "catalog.json").read_text(encoding="utf-8"))
    assert "model.sfdr_warehouse.pai_statement" in catalog["nodes"]


@pytest.mark.parametrize("name", ANALYSES)
def test_an_analysis_has_an_answer(name, rebuilt, compiled):
    with duckdb.connect(rebuilt[0], read_only=True) as connection:
        rows = connection.execute(compiled[name]).fetchall()
        # `dbt show` appends a limit, so an analysis cannot end with one of its own.
        assert len(connection.execute(f"{compiled[name]}\nlimit 1").fetchall()) == 1
    assert rows and all(any(cell is not None for cell in column) for column in zip(*rows, strict=True))


@pytest.fixture(scope="module")
def stored(rebuilt, tmp_path_factory):
    """A connection to a copy in which every view of the marts is a table, so that its rows can be changed."""
    with duckdb.connect(shutil.copy(rebuilt[0], tmp_path_factory.mktemp("stored"))) as connection:
        as_tables(connection)
        yield connection


def found_with(connection, fault, test):
    before = connection.execute(test).fetchall()
    connection.begin()
    try:
        connection.execute(fault)
        return [row for row in connection.execute(test).fetchall() if row not in before]
    finally:
        connection.rollback()


def test_every_data_test_is_shown_a_fault(rebuilt):
    names = {key.split(".")[2] for key in rebuilt[1] if key.startswith("test.")}
    assert {name for name in names if not name.endswith("_marts_are_whole")} <= {name for name, _ in FAULTS}


@pytest.mark.parametrize("name, fault", FAULTS, ids=[name for name, _ in FAULTS])
def test_a_data_test_finds_its_fault(name, fault, stored, compiled):
    assert found_with(stored, fault, compiled[name])


def test_every_mart_has_a_test_of_its_keys(stored, compiled):
    marts = stored.execute("select table_name from duckdb_tables() where schema_name = 'marts' order by 1").fetchall()
    assert [mart for (mart,) in marts] == MARTS
    assert [mart for mart in MARTS if find_check(mart, compiled) is None] == []


@pytest.mark.parametrize("fault", MART_FAULTS)
@pytest.mark.parametrize("mart", MARTS)
def test_a_mart_that_is_not_whole_is_named(mart, fault, stored, compiled):
    test, key, sampled = find_check(mart, compiled)
    statement = MART_FAULTS[fault].format(mart=f"marts.{mart}", key=key, sampled=sampled)
    assert mart in {row[0] for row in found_with(stored, statement, test)}


def test_a_dbt_var_wins_over_the_stored_setting_and_a_bad_one_stops_the_build(rebuilt, dbt, tmp_path):
    warehouse = shutil.copy(rebuilt[0], tmp_path / "plain.duckdb")
    variables = json.dumps({"pai_method": "it's", "source_priority_by_field": {"evic": ["trucost", "msci"]}})
    results = dbt(warehouse, "build", "--select", "stg_firm__setting_values", "int_input_errors", "--vars", variables)
    assert results["test.sfdr_warehouse.no_input_errors"]["status"] == "fail"
    with duckdb.connect(warehouse, read_only=True) as connection:
        given = connection.execute("select name, value from staging.stg_firm__setting_values where origin = 'var'")
        assert dict(given.fetchall()) == {"pai_method": "it's", "source_priority_by_field.evic": "trucost,msci"}
        assert connection.execute("select subject from intermediate.int_input_errors").fetchall() == [("pai_method",)]


def test_a_funds_policy_in_a_dbt_var_is_read_and_checked(rebuilt, dbt, tmp_path):
    warehouse = shutil.copy(rebuilt[0], tmp_path / "plain.duckdb")
    good = {"esg_best_quartile": 1, "step_1_exclusions": ["T1.4"], "pai_limits": {"T1.10": False, "T1.2": {"above": 9}}}
    bad = {"esg_best_quartile": 5, "step_1_exclusions": "T1.4 T1.10", "strict": True, "pai_limits": {"T1.2": "flag"}}
    variables = json.dumps({"fund_policies": {"A.1": good, "B": bad}})
    models = ["stg_firm__setting_values", "stg_firm__policies", "stg_firm__pai_limits", "int_input_errors"]
    dbt(warehouse, "run", "--select", *models, "--vars", variables)
    with duckdb.connect(warehouse, read_only=True) as connection:
        own = connection.execute("""
            select esg_best_quartile, step_1_exclusions, metric_id, threshold
            from staging.stg_firm__policies join staging.stg_firm__pai_limits using (policy_id)
            where policy_id = 'A.1' and metric_id in ('T1.2', 'T1.10')
        """).fetchall()
        assert own == [(1, "T1.4", "T1.2", 9)]
        refused = {
            name for (name,) in connection.execute("select subject from intermediate.int_input_errors").fetchall()
        }
        assert refused == {"T1.2", *(f"fund_policies.B.{name}" for name in bad if name != "pai_limits")}


def test_before_any_load_one_message_says_what_to_load_and_the_file_takes_it(dbt, sfdr, tmp_path):
    warehouse = tmp_path / "plain.duckdb"
    dbt(warehouse, "build", is_refused=True)
    assert dbt.printed.count("Run `sfdr load FOLDER`") == 1
    assert "ERROR" not in dbt.printed
    (tmp_path / "navs.csv").write_text("portfolio_id,as_of_date,nav,currency\nP,2024-12-31,5,EUR\n")
    assert sfdr("load", tmp_path / "navs.csv", "--warehouse", warehouse).returncode == 0


@pytest.mark.parametrize("name", ["+pai_statement", "pai", "carbon", "sustainable"])
def test_a_selection_has_the_input_checks_and_no_test_of_what_it_does_not_build(name, rebuilt, dbt):
    option = "--select" if name.startswith("+") else "--selector"
    dbt(rebuilt[0], "ls", option, name, "--quiet", "--output", "json", "--output-keys", "unique_id", "depends_on")
    nodes = {node["unique_id"]: node for node in map(json.loads, dbt.printed.splitlines())}
    assert "test.sfdr_warehouse.no_input_errors" in nodes
    assert {read for node in nodes.values() for read in node.get("depends_on", {}).get("nodes", [])} <= set(nodes)


def test_what_an_older_warehouse_lacks_is_empty(rebuilt, dbt, tmp_path):
    warehouse = shutil.copy(rebuilt[0], tmp_path / "plain.duckdb")
    with duckdb.connect(warehouse) as connection:
        connection.execute("drop table raw.prices; alter table raw.holdings drop column exposure")
    dbt(warehouse, "run", "--select", "stg_firm__prices", "stg_firm__holdings")
    with duckdb.connect(warehouse, read_only=True) as connection:
        assert connection.execute("select price from staging.stg_firm__prices").fetchall() == []
        assert connection.execute("select distinct exposure from staging.stg_firm__holdings").fetchall() == [(None,)]


def test_the_profile_at_the_root_is_the_one_that_sfdr_uses():
    # A copy, because Git on Windows checks a link out as a file with its target's name.
    assert (PROJECT_DIR / "profiles.yml").read_bytes() == (PROJECT_DIR / "profiles" / "profiles.yml").read_bytes()
