"""Which inputs are taken to reach which nodes: in made-up projects, and in ours."""

import json

import duckdb
import pytest

from sfdr_warehouse.building.artifacts import Artifacts
from sfdr_warehouse.building.lineage import derive
from sfdr_warehouse.store.warehouse import work_folder

SETTINGS = ["settings.limit", "settings.method"]
INPUTS = ["holdings", "loads", *SETTINGS]
HOLDINGS, LOADS, ROW = '"w"."raw"."holdings"', '"w"."raw"."loads"', '"w"."m"."row"'


def model(name, sql, *parents, jinja="", materialized="table", tags=(), macros=()):
    return {
        "resource_type": "model",
        "package_name": "p",
        "name": name,
        "alias": name,
        "schema": "m",
        "fqn": ["p", name],
        "relation_name": None if materialized == "ephemeral" else f'"w"."m"."{name}"',
        "language": "sql",
        "tags": tags,
        "config": {"materialized": materialized},
        "raw_code": jinja,
        "compiled_code": sql,
        "depends_on": {"nodes": parents, "macros": macros},
    }


def inputs_of(reader, columns=()):
    sources = {
        name: {"resource_type": "source", "schema": schema, "identifier": name, "tags": [], "config": {}}
        | {"relation_name": f'"w"."{schema}"."{name}"'}
        for schema, name in [("raw", "holdings"), ("raw", "loads"), ("raw", "settings"), ("lake", "theirs")]
    }
    nodes = [
        model("row", 'from "w"."raw"."settings"', "settings", tags=["column_per_setting"]),
        model("dates", f"from {HOLDINGS}", "holdings", tags=["schedule"]),
        model("shown", f"from {HOLDINGS}", "holdings", materialized="view"),
        model("inlined", f"from {ROW}", "row", materialized="ephemeral"),
        reader,
    ]
    asks = {"package_name": "p", "name": "asks", "macro_sql": "run_query(x)", "depends_on": {"macros": []}}
    manifest = {"nodes": {node["name"]: node for node in nodes}, "sources": sources, "macros": {"asks": asks}}
    return derive(manifest, INPUTS, ["main.by_hand", "raw.holdings"], lambda _: list(columns))["x"].inputs


@pytest.mark.parametrize(
    "reader, expected",
    [
        (model("x", 'from "w"."m"."shown"', "shown"), ["holdings"]),
        (model("x", f"from {HOLDINGS}", "holdings", materialized="view"), []),
        (model("x", "select 5", "holdings", materialized="view", macros=["asks"]), ["holdings"]),
        (model("x", f"from {HOLDINGS} join {LOADS} /* reads only:  */", "holdings", "loads"), ["holdings"]),
        (model("x", f"from {LOADS} /* reads only:  */ join {LOADS}", "loads"), ["loads"]),
        (model("x", f"from {ROW} /* reads only: settings.limit */", "row"), ["settings.limit"]),
        (model("x", f"from {ROW} /* reads only: settings */", "row"), SETTINGS),
        (model("x", f"select method from {ROW}", "row"), ["settings.method"]),
        (model("x", f"with inlined as (from {ROW}) select method from inlined", "inlined"), ["settings.method"]),
        (model("x", f"select 1 from {ROW}", "row", jinja="{% if is_incremental() %}method"), ["settings.method"]),
        (model("x", f"select hash(settings) from {ROW} as settings", "row"), SETTINGS),
        (model("x", f"select concat(*columns(*)) from {ROW}", "row"), SETTINGS),
        (model("x", "select 5", "row", macros=["asks"]), SETTINGS),
        (model("x", "select 1 where true", "dates"), []),
        (model("x", 'from "w"."m"."dates"', "dates"), ["holdings"]),
        (model("x", "from raw.loads join m.shown"), ["holdings", "loads"]),
        (model("x", "select current_date"), ["always"]),
        (model("x", "from read_csv('a.csv')"), ["always"]),
        (model("x", "from by_hand"), ["always"]),
        (model("x", 'from "w"."lake"."theirs"', "theirs"), ["always"]),
        (model("x", "select 1", jinja="{{ run_started_at }}", materialized="view"), ["always"]),
    ],
)
def test_the_inputs_that_make_a_model_run(reader, expected):
    assert inputs_of(reader) == expected


def test_a_setting_that_is_passed_on_unnamed_counts_as_read():
    assert inputs_of(model("x", f"select * from {ROW}", "row"), columns=["limit", "method"]) == SETTINGS


@pytest.fixture(scope="module")
def reaching(demo_warehouse):
    """The inputs of each of our nodes, by its name."""
    with duckdb.connect(demo_warehouse, read_only=True) as connection:
        [(basis,)] = connection.execute("select basis from raw.builds").fetchall()
    return {key.split(".")[2]: set(step["inputs"]) for key, step in json.loads(basis)["steps"].items()}


def test_none_of_our_nodes_runs_on_every_build(reaching):
    assert [name for name, inputs in reaching.items() if "always" in inputs] == []


def test_rules_and_thresholds_do_not_reach_the_large_models(reaching):
    rules = {"loads", "waivers", "statement_texts", "commitments", "settings.strict", "settings.esg_best_quartile"}
    for name in ("int_facts_delivered", "int_values_chosen", "positions", "int_pai_summed", "carbon_footprint"):
        assert "holdings" in reaching[name] and not reaching[name] & rules, name
    assert rules - {"statement_texts"} <= reaching["no_blocking_findings"]


def test_whatever_reaches_a_model_that_keeps_dates_reaches_the_choice_of_dates(reaching, demo_warehouse):
    nodes = Artifacts.in_folder(work_folder(demo_warehouse)).read_manifest()["nodes"].values()
    by_date = [node["name"] for node in nodes if node["config"]["materialized"] == "incremental"]
    assert by_date
    assert {name: unseen for name in by_date if (unseen := reaching[name] - reaching["int_dates_stale"])} == {}
